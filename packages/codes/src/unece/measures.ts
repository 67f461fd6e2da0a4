// The codes are those of UN/ECE Recommendation 20, revision 17. Each is matched to a unit by its name, as the printed
// factors are rounded and some are wrong. No two entries of MEASURES are one unit.

export const MEASURES = `
A71 fm, C52 pm, C45 nm, 4H μm, MMT mm, CMT cm, DMT dm, MTR m, A45 dam, HMT hm, KMT km, MAM Mm, JPS 100 m, A11 Å
M7 microinch, 77 thou, INH in, FOT ft, YRD yd, AK fathom, X1 chain, M50 furlong, SMI mi, NMI nmi
A12 au, B57 ly, C63 parsec, H79 millimeter-per-3, M51 1200-meter-per-3937

H30 μm², MMK mm², CMK cm², DMK dm², MTK m², H16 dam², H18 ha, KMK km², DAA 1000 m²
INK in², TI 1000 in², FTK ft², YDK yd², ACR ac, MIK mi²

Q32 fL, Q33 pL, Q34 nL, 4G μL, MLT mL, CLT cL, DLT dL, LTR L, A44 daL, HLT hL, K6 kL, MAL ML
MMQ mm³, CMQ cm³, DMQ dm³, MTQ m³, DMA dam³, H19 hm³, H20 km³, FF 100 m³, R9 1000 m³, HMQ 1000000 m³
INQ in³, FTQ ft³, HH ccf, FC Mcf, YDQ yd³, M68 128 ft³, BFT board foot, BP 100 board foot, MBF MBF
G25 tsp, G24 tbsp, OZA fl oz, G21 cup, PTL pt, QTL qt, GLL gal, BLL bbl, BUA bu
OZI imp fl oz, PTI imp pt, QTI imp qt, GLI imp gal, BUI 8 imp gal
NM3 Nm³, SM3 Sm³, Q40 Nm³/h, Q39 Nm³/d, Q38 Sm³/h, Q37 Sm³/d, 5E MMscfd

MC μg, MGM mg, CGM cg, DG dg, GRM g, DJ dag, HGM hg, KGM kg, 2U Mg, DTN decitonne, TNE t, KTN kilotonne
GRN grain, DWT 24 grain, APZ ozt, LBT 12 ozt, CTM carat, ONZ oz, LBR lb, STI st
CWA 100 lb, CWI 112 lb, STN ton, LTN long ton, D43 Da

H70 ps, C47 ns, B98 μs, C26 ms, SEC s, B52 ks, MIN min, HUR h, DAY d, WEE wk, DAD 10 d, M36 30 d, L95 365 d
MON mo, QAN quarter, SAN 6 mo, ANN yr, DEC decade
C97 1/s, C94 1/min, H10 1/h, E91 1/d, H85 1/wk, H11 1/mo, H09 1/yr
MTZ mHz, HTZ Hz, KHZ kHz, MHZ MHz, A86 GHz, D29 THz, RPM rpm, RPS rev/s, BPM bpm

CEL °C, FAH °F, KEL K, A48 °R
B97 μrad, C25 mrad, C81 rad, DD °, D61 arcmin, D62 arcsec, M44 rev, D27 sr, 2A rad/s, 2B rad/s², E96 °/s

C16 mm/s, H81 mm/min, H67 mm/h, H66 mm/yr, 2M cm/s, H49 cm/h, MTS m/s, 2X m/min, M60 m/h, M62 km/s, KMH km/h
IU in/s, M63 in/min, FS ft/s, FR ft/min, K14 ft/h, HM mph, KNT kn, M19 Bft
M41 mm/s², M39 cm/s², MSK m/s², IV in/s², A73 ft/s², K40 g-force

40 mL/s, 41 mL/min, G55 mL/h, G54 mL/d, G51 L/s, L2 L/min, E32 L/h, LD L/d, 4X kL/h
2J cm³/s, G49 cm³/min, G48 cm³/h, J93 dm³/s, J92 dm³/min, E92 dm³/h, MQS m³/s, G53 m³/min, MQH m³/h, G52 m³/d
TQD 1000 m³/d, E17 ft³/s, 2L ft³/min, 2K ft³/h, K22 ft³/d, M13 yd³/h
K30 gal/s, G2 gal/min, G50 gal/h, GB gal/d, G3 imp gal/min, K27 imp gal/h, K26 imp gal/d, 5A bbl/min, J62 bbl/h, B1 bbl/d

F34 mg/s, F33 mg/min, 4M mg/h, F32 mg/d, F29 g/s, F28 g/min, F27 g/h, F26 g/d, KGS kg/s, F31 kg/min, E93 kg/h, F30 kg/d
L81 t/s, L78 t/min, E18 t/h, L71 t/d, M88 t/mo, M89 t/yr, K81 lb/s, K78 lb/min, 4U lb/h, K66 lb/d, 4W ton/h

GQ μg/m³, GP mg/m³, A93 g/m³, KMQ kg/m³, D41 t/m³, H29 μg/L, M1 mg/L, GL g/L, B35 kg/L, GJ g/mL, 23 g/cm³, F23 g/dm³
B34 kg/dm³, G31 kg/cm³, LA lb/in³, 87 lb/ft³, K84 lb/yd³, GE lb/gal, K71 lb/imp gal, L38 oz/gal
A39 m³/kg, H83 L/kg, KX mL/kg, N29 ft³/lb, E31 m²/L, D21 m²/kg
GO mg/m², GM g/m², 28 kg/m², H63 mg/cm², 25 g/cm², D5 kg/cm², 37 oz/ft², ON oz/yd², FP lb/ft², N25 lb/yd²
C12 mg/m, D34 g/km, H76 g/mm, KL kg/m, KW kg/mm, M31 kg/km, PO lb/in, P2 lb/ft, M84 lb/yd
L32 ng/kg, J33 μg/kg, NA mg/kg, H64 mg/g, J36 μL/L, L19 mL/L, H65 mL/m³
P1 %, NX ‰, 59 ppm, 61 ppb, H71 %/mo

B92 μN, C20 mN, NEW N, B47 kN, B73 MN, C78 lbf, M75 kip
D83 mN*m, F88 N*cm, NU N*m, B48 kN*m, B74 MN*m, F21 lbf*in, M92 lbf*ft
4P N/m, F47 N/mm, N31 kN/m, F48 lbf/in, F17 lbf/ft, C57 N*s, B31 kg*m/s, B32 kg*m²
B96 μPa, 74 mPa, PAL Pa, H75 daPa, A97 hPa, KPA kPa, MPA MPa, A89 GPa, B85 μbar, MBR mbar, BAR bar, KBA kbar, ATM atm
C55 N/m², E01 N/cm², C56 N/mm², KNM kN/m², E42 kgf/cm², E41 kgf/mm², PS psi, N20 ksi, K85 lbf/ft²
F79 inHg, N23 mH2O, F78 inH2O
C24 mPa*s, C65 Pa*s, 89 poise, C7 cP, 91 stokes, 4C cSt, C17 mm²/s, S4 m²/s

C15 mJ, JOU J, KJO kJ, 3B MJ, GV GJ, D30 TJ, C68 PJ, A68 EJ, J55 Ws, WHR Wh, KWH kWh, MWH MWh, GWH GWh, D32 TWh, KWY kW*yr
A53 eV, B29 keV, B71 MeV, A85 GeV, K53 kcal, E14 kilocalorie-it, BTU Btu, N71 therm, N72 therm-us
C75 pW, C49 nW, D80 μW, C31 mW, WTT W, KWT kW, MAW MW, A90 GW, D31 TW, P14 J/s, P18 kJ/s, P20 kJ/h, D78 MJ/s
BHP hp, N12 PS, 2I Btu/h, E16 MMBtu/h, E15 kcal/h, D03 kWh/h, E07 MWh/h, Q35 MW/min
D95 J/g, Q31 kJ/g, J2 J/kg, B42 kJ/kg, JK MJ/kg, AZ Btu/lb, B8 J/m³, JM MJ/m³, E46 kWh/m³, N58 Btu/ft³
KWN kWh/Nm³, KWS kWh/Sm³, MNJ MJ/Nm³, B13 J/m², C32 mW/m², D54 W/m², N48 W/cm², H74 W/m, H47 W/m³, WA W/kg
JE J/K, B41 kJ/K, B11 J/kg*K, B43 kJ/kg*K, D52 W/K, B21 K/W, D53 W/m*K, D55 W/m²*K, D19 m²*K/W

M35 mVA, D46 VA, KVA kVA, MVA MVA, C79 kVAh, D44 var, KVR kvar, MAR Mvar, K3 kvarh, MAH Mvarh
C70 pA, C39 nA, B84 μA, 4K mA, AMP A, B22 kA, H38 MA, A8 A*s, E09 mAh, AMH Ah, TAH kAh, AE A/m, A41 A/m², A7 A/mm²
D82 μV, 2Z mV, VLT V, KVT kV, B78 MV, D50 V/m, B55 kV/m
B94 μΩ, E45 mΩ, OHM Ω, B49 kΩ, B75 MΩ, A87 GΩ, C60 Ω*cm, C61 Ω*m, B99 μS, C27 mS, SIE S, D10 S/m, G42 μS/cm, H61 mS/cm
C71 pC, C40 nC, B86 μC, D86 mC, COU C, 4T pF, C41 nF, 4O μF, C10 mF, FAR F, C43 nH, B90 μH, C14 mH, 81 H
C48 nT, D81 μT, C29 mT, D33 T, C33 mWb, WEB Wb
P34 mcd, CDL cd, A24 cd/m², LUM lm, B61 lm/W, LUX lx, KLX klx, 2N dB, DBM dBm, DBW dBW

Z9 nmol, FH μmol, C18 mmol, C34 mol, B45 kmol, M33 mmol/L, C38 mol/L, C36 mol/m³, D87 mmol/kg, C19 mol/kg
A94 g/mol, D74 kg/mol, B15 J/mol, B44 kJ/mol, KAT kat, NIU IU, HIU 100 IU, MIU MIU, IUG IU/g
BQL Bq, 2Q kBq, 4N MBq, GBQ GBq, A18 Bq/kg, A19 Bq/m³, M5 μCi, MCU mCi, CUR Ci, C13 mGy, A95 Gy, C28 mSv, D13 Sv, D91 rem

A99 bit, C37 kbit, D36 Mbit, B68 Gbit, E83 Tbit, E78 Pbit, C21 Kibit, D11 Mibit, B30 Gibit
AD B, 2P kB, 4L MB, E34 GB, E35 TB, E36 PB, E64 KiB, E63 MiB, E62 GiB, E61 TiB, E60 PiB, E59 EiB
B10 bit/s, C74 kbit/s, E20 Mbit/s, B80 Gbit/s, E84 Tbit/s, P93 B/s, P94 kB/s, P95 MB/s, E68 GB/s
E37 px, E38 Mpx, E39 dpi

TKM t*km, MRD m*d, MRW m*wk, MRM m*mo, MKD m²*d, MKW m²*wk, MKM m²*mo, MQD m³*d, MQW m³*wk, MQM m³*mo
`;

/** Further codes for units above. They are read, and the unit goes back out under its usual code. */
export const SYNONYMS = `
LM m, LF ft, LY yd, G26 m³, M70 ccf, CNT 100 lb, M46 rpm, 85 lbf*ft, Q12 B, Q13 B/s
`;

/** Codes that the recommendation has deprecated. They are read, and never written. */
export const DEPRECATED = "HAR ha, PT pt, QT qt, HN mmHg, HP mmH2O";
