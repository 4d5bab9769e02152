0.6
Quasipack
-0.6 0 0.4
0.4 0 6e-1
