// Codes that count things. Each becomes a free-form name, or one of the trade pack, that no other code has.

/** From UN/ECE Recommendation 20. A measure with a condition, such as a working day, is not the plain measure. */
export const COUNTS = `
C62 1, EA each, H87 piece, PR pair, DZN dozen, GRO gross, GGR 12 gross, SCO 20 each, HC 100 each, T3 1000 piece
CEN 100, MIL 1000, MIO 1000000, MLD 1000000000, DPC 12 piece, DPR 12 pair, TPR 10 pair
HAD piece*d, HWE piece*wk, HMO piece*mo
SET set, TST 10 set, KT kit, LO lot, 5B batch, LS lump sum, 1I fixed rate, A9 rate, M4 monetary value, ZZ mutually defined
NAR article, NMP pack, P5 five-pack, TP ten-pack, CNP hundred-pack, DZP 12 pack, AB bulk pack, NPT machine part, NCL cell
AS assortment, AY assembly, 10 group, 11 outfit, 13 ration, PTN serving, Q3 meal, E27 dose, U1 treatment, U2 tablet, SYR syringe
IE person, HEA head, ROM room, E51 job, E53 test, E54 trip, E55 use, E56 well, E57 zone, ACT activity, B7 cycle
E48 service unit, E50 accounting unit, E21 share, B17 credit, C0 call, NF message, AL access line, EB mailbox
D68 word, ZP page, D63 book, LEF leaf, QR quire, RM ream, PD pad, CG card, OA panel, SR strip, STC stick (count), STK cigarette
AA ball, HA hank, SW skein, KA cake, LR layer, LN length, SG segment, LK link, E23 tyre, NL load, SX shipment
20 twenty-foot container, 21 forty-foot container, E22 TEU
LH labour hour, OT overtime hour, RH operating hour, E49 working day, WM working month, 3C person-month, AH additional minute
58 net kilogram, E4 gross kilogram, KDW drained kilogram, MND dry kilogram, LPA liter of pure alcohol, HPA hectoliter of pure alcohol
KNI kilogram of nitrogen, KPO kilogram of potassium oxide, KPP kilogram of phosphorus pentoxide, KSD kilogram at 90 % dry
ASU alcohol by volume, ASM alcohol by mass, VP percent by volume, STL standard liter
HBX 100 box, DRL 12 roll, SQR roofing square
K1 kilowatt of demand, K2 kvar of demand, A43 deadweight ton, A75 freight ton, E10 degree-day (heating or cooling)
`;

/** From UN/ECE Recommendation 21, with the X that marks a package among unit codes. */
export const PACKAGES = `
XPP piece (unpacked), XUN unit, XNE unpacked item, XPK package, XPA packet, XPC parcel, XEN envelope, XKI kit (package)
XLT lot (package), XCM card (package), XSX set (package), XT1 tablet (package), XAV capsule
XBX box, X4G fibreboard box, X4H plastic box, XCT carton, XCS case, X7B wooden case, XCH chest, XTR trunk
XCR crate, X8B wooden crate, XBC bottle crate, XCB beer crate, XFC fruit crate, XMC milk crate, XCG cage, XCW roll cage
XBG bag, XEC plastic bag, X5M paper bag, X44 polybag, XJB jumbo bag, X43 bulk bag, XSA sack, XSH sachet, XPO pouch, XNT net
XBO bottle, XGB gas bottle, XFL flask, XVI vial, XAM ampoule, XJR jar, XJG jug, XPT pot, XCU cup (package), XTB tub
XCX can, XCA rectangular can, XTN tin, XCI canister, XAE aerosol, XTU tube, XCQ cartridge, XDN dispenser, XCY cylinder
XBJ bucket, XPL pail, XJC jerrican, XJY cylindrical jerrican, XDR drum, X1A steel drum, XIH plastic drum
XBA barrel (package), XCK cask, XKG keg, XVA vat, XTK rectangular tank, XTY cylindrical tank, XTG tank container
XBK basket, XBI bin, XPU tray, XPJ punnet, XHR hamper, XOT octabin, XCN container, XWA intermediate bulk container
XPX pallet, X8A wooden pallet, XAG shrinkwrapped pallet, XSI skid, XRK rack, XFR frame, XSW shrinkwrapped load
XBE bundle, XBH bunch, XBL compressed bale, XBN bale, XRO roll, XRL reel, XSO spool, XBB bobbin, XCL coil, XRG ring, XBT bolt
XST sheet, XBD board, XPN plank, XPG plate, XSB slab, XOK block, XBR bar (package), XRD rod (package), XPI pipe, XIN ingot
XLG log, XMT mat, XSY sleeve, XVN vehicle
`;
