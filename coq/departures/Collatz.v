(** Written by schunif. docs/coq.md says how to check it. *)

From Schunif Require Import Definitions.
From Schunif Require Failure.

(** * The problem *)

Definition U : list equation := [
  Var "L" 0 =?= Var "R" 0;
  Var "M" 0 =?= Var "S" 0;
  Var "X" 1 =?= App "a" [];
  Var "X" 27 =?= App "b" []
].
Definition Θ : list rule := [
  "L" <== App "f" [Var "X" 0; App "f" [Var "Z" 0; Var "L" 1]];
  "R" <== App "f" [Var "X" 0; Var "R" 1];
  "M" <== App "f" [Var "W" 0; App "f" [Var "V" 0; App "f" [Var "Z" 0; Var "M" 1]]];
  "S" <== App "f" [Var "X" 0; Var "S" 1]
].

(** * The certificate *)

Module Evidence.
Import Failure.
Local Open Scope N_scope.
Definition derivation_0 : list step := [
  Equation 0;
  Equation 1;
  Equation 2;
  Equation 3;
  Arguments 0 [1; 1] 1;
  Arguments 4 [0] 1;
  Symmetry 2;
  Transitivity 6 5;
  Arguments 4 [1; 1] 1;
  Arguments 8 [0] 1;
  Transitivity 7 9;
  Arguments 8 [1] 1;
  Arguments 11 [0] 1;
  Arguments 11 [1; 1; 1] 1;
  Arguments 1 [1; 1; 1; 1; 1; 1; 1; 1] 1;
  Arguments 13 [0] 1;
  Transitivity 10 15;
  Arguments 14 [0] 1;
  Symmetry 12;
  Transitivity 18 17;
  Symmetry 16;
  Transitivity 19 20;
  Arguments 13 [1; 1] 1;
  Arguments 22 [0] 1;
  Symmetry 21;
  Transitivity 24 23;
  Arguments 22 [1] 10;
  Arguments 26 [0] 1;
  Transitivity 25 27;
  Arguments 26 [1; 1; 1] 1;
  Arguments 29 [0] 1;
  Arguments 29 [1; 1; 1; 1] 1;
  Arguments 31 [0] 1;
  Transitivity 32 3;
  Arguments 31 [1; 1; 1; 1] 1;
  Arguments 34 [0] 1;
  Arguments 34 [1; 1; 1; 1] 1;
  Arguments 14 [1] 27;
  Arguments 36 [0] 1;
  Arguments 37 [0] 1;
  Symmetry 30;
  Transitivity 40 39;
  Arguments 36 [1; 1; 1; 1; 1] 1;
  Arguments 42 [0] 1;
  Transitivity 28 43;
  Arguments 42 [1] 1;
  Arguments 37 [1; 1; 1; 1; 1; 1] 1;
  Arguments 45 [0] 1;
  Arguments 46 [0] 1;
  Symmetry 33;
  Transitivity 49 48;
  Arguments 45 [1; 1; 1; 1; 1] 1;
  Arguments 51 [0] 1;
  Arguments 51 [1] 1;
  Arguments 46 [1; 1; 1; 1; 1; 1] 1;
  Arguments 53 [0] 1;
  Arguments 54 [0] 1;
  Symmetry 35;
  Transitivity 57 56;
  Arguments 53 [1; 1; 1; 1; 1; 1] 1;
  Arguments 54 [1; 1; 1; 1; 1; 1] 1;
  Arguments 59 [0] 1;
  Arguments 60 [0] 1;
  Symmetry 38;
  Transitivity 63 62;
  Transitivity 41 64;
  Arguments 59 [1; 1; 1; 1; 1; 1; 1; 1] 1;
  Arguments 66 [0] 1;
  Arguments 66 [1] 1;
  Arguments 60 [1] 9;
  Arguments 68 [0] 1;
  Symmetry 58;
  Transitivity 71 70;
  Arguments 69 [0] 1;
  Symmetry 47;
  Transitivity 74 73;
  Transitivity 50 75;
  Symmetry 72;
  Transitivity 76 77;
  Arguments 68 [1] 9;
  Arguments 69 [1] 9;
  Arguments 79 [0] 1;
  Arguments 80 [0] 1;
  Symmetry 55;
  Transitivity 83 82;
  Transitivity 78 84;
  Arguments 79 [1] 9;
  Arguments 80 [1] 9;
  Arguments 86 [0] 1;
  Transitivity 44 88;
  Arguments 87 [0] 1;
  Symmetry 61;
  Transitivity 91 90;
  Transitivity 65 92;
  Symmetry 89;
  Transitivity 93 94;
  Arguments 86 [1] 11;
  Arguments 96 [0] 1;
  Arguments 96 [1] 1;
  Arguments 87 [1] 12
].
Definition derivation_1 : list step := [
  Arguments 98 [0] 1;
  Transitivity 52 100;
  Symmetry 95;
  Transitivity 102 101;
  Arguments 99 [0] 1;
  Symmetry 67;
  Transitivity 105 104;
  Symmetry 103;
  Transitivity 106 107;
  Arguments 98 [1] 11;
  Arguments 109 [0] 1;
  Arguments 109 [1; 1; 1; 1] 1;
  Arguments 99 [1] 15;
  Arguments 111 [0] 1;
  Arguments 112 [0] 1;
  Symmetry 81;
  Transitivity 115 114;
  Transitivity 85 116;
  Arguments 111 [1] 14;
  Arguments 118 [0] 1;
  Arguments 118 [1] 1;
  Arguments 120 [0] 1;
  Symmetry 108;
  Transitivity 122 121;
  Arguments 120 [1] 15;
  Arguments 112 [1] 30;
  Arguments 124 [0] 1;
  Arguments 125 [0] 1;
  Symmetry 97;
  Transitivity 128 127;
  Arguments 124 [1] 18;
  Arguments 125 [1] 18;
  Arguments 130 [0] 1;
  Arguments 131 [0] 1;
  Symmetry 110;
  Transitivity 134 133;
  Arguments 130 [1; 1; 1; 1; 1; 1] 1;
  Arguments 131 [1; 1; 1; 1; 1; 1] 1;
  Arguments 136 [0] 1;
  Arguments 137 [0] 1;
  Symmetry 113;
  Transitivity 140 139;
  Transitivity 117 141;
  Arguments 136 [1; 1; 1; 1; 1; 1] 1;
  Arguments 143 [0] 1;
  Arguments 143 [1; 1; 1; 1; 1; 1; 1; 1] 1;
  Arguments 145 [0] 1;
  Arguments 145 [1; 1; 1; 1; 1; 1; 1] 1;
  Arguments 137 [1] 21;
  Arguments 147 [0] 1;
  Symmetry 129;
  Transitivity 150 149;
  Arguments 148 [0] 1;
  Symmetry 119;
  Transitivity 153 152;
  Symmetry 151;
  Transitivity 154 155;
  Arguments 147 [1] 24;
  Arguments 148 [1] 24;
  Arguments 157 [0] 1;
  Symmetry 135;
  Transitivity 160 159;
  Arguments 158 [0] 1;
  Symmetry 126;
  Transitivity 163 162;
  Symmetry 161;
  Transitivity 164 165;
  Arguments 157 [1] 27;
  Arguments 158 [1] 27;
  Arguments 167 [0] 1;
  Arguments 168 [0] 1;
  Symmetry 132;
  Transitivity 171 170;
  Arguments 167 [1] 9;
  Arguments 168 [1] 9;
  Arguments 173 [0] 1;
  Symmetry 156;
  Transitivity 176 175;
  Symmetry 166;
  Transitivity 178 177;
  Arguments 174 [0] 1;
  Symmetry 138;
  Transitivity 181 180;
  Transitivity 142 182;
  Symmetry 179;
  Transitivity 183 184;
  Arguments 173 [1; 1] 1;
  Arguments 186 [0] 1;
  Transitivity 123 187;
  Arguments 186 [1; 1; 1; 1; 1; 1; 1] 1;
  Arguments 174 [1] 9;
  Arguments 189 [0] 1;
  Arguments 190 [0] 1;
  Symmetry 144;
  Transitivity 193 192;
  Arguments 189 [1] 12;
  Arguments 190 [1] 12;
  Arguments 195 [0] 1;
  Arguments 196 [0] 1;
  Symmetry 146
].
Definition derivation_2 : list step := [
  Transitivity 199 198;
  Arguments 195 [1] 20;
  Arguments 201 [0] 1;
  Arguments 201 [1] 36;
  Arguments 203 [0] 1;
  Arguments 203 [1; 1; 1; 1; 1; 1] 1;
  Arguments 205 [0] 1;
  Arguments 205 [1] 9;
  Arguments 207 [0] 1;
  Arguments 207 [1] 16;
  Arguments 196 [1] 87;
  Arguments 209 [0] 1;
  Symmetry 200;
  Transitivity 212 211;
  Arguments 210 [0] 1;
  Symmetry 169;
  Transitivity 215 214;
  Transitivity 172 216;
  Transitivity 185 217;
  Symmetry 213;
  Transitivity 218 219;
  Arguments 209 [1] 27;
  Arguments 210 [1] 27;
  Arguments 221 [0] 1;
  Arguments 222 [0] 1;
  Symmetry 191;
  Transitivity 225 224;
  Transitivity 194 226;
  Arguments 221 [1] 18;
  Arguments 222 [1] 18;
  Arguments 228 [0] 1;
  Arguments 229 [0] 1;
  Symmetry 197;
  Transitivity 232 231;
  Transitivity 220 233;
  Arguments 228 [1] 30;
  Arguments 229 [1] 30;
  Arguments 235 [0] 1;
  Arguments 236 [0] 1;
  Symmetry 202;
  Transitivity 239 238;
  Arguments 235 [1; 1; 1; 1; 1; 1; 1; 1] 1;
  Arguments 241 [0] 1;
  Arguments 241 [1] 12;
  Arguments 243 [0] 1;
  Arguments 243 [1] 34;
  Arguments 236 [1] 54;
  Arguments 245 [0] 1;
  Arguments 246 [0] 1;
  Symmetry 204;
  Transitivity 249 248;
  Arguments 245 [1] 9;
  Arguments 246 [1] 9;
  Arguments 251 [0] 1;
  Transitivity 188 253;
  Arguments 252 [0] 1;
  Symmetry 206;
  Transitivity 256 255;
  Symmetry 254;
  Transitivity 257 258;
  Arguments 251 [1] 78;
  Arguments 252 [1] 78;
  Arguments 260 [0] 1;
  Symmetry 240;
  Transitivity 263 262;
  Arguments 261 [0] 1;
  Symmetry 223;
  Transitivity 266 265;
  Transitivity 227 267;
  Symmetry 264;
  Transitivity 268 269;
  Arguments 260 [1] 11;
  Arguments 271 [0] 1;
  Arguments 271 [1] 16;
  Arguments 261 [1] 27;
  Arguments 273 [0] 1;
  Arguments 274 [0] 1;
  Symmetry 230;
  Transitivity 277 276;
  Transitivity 234 278;
  Arguments 273 [1] 45;
  Arguments 274 [1] 45;
  Arguments 280 [0] 1;
  Symmetry 250;
  Transitivity 283 282;
  Arguments 281 [0] 1;
  Symmetry 237;
  Transitivity 286 285;
  Symmetry 284;
  Transitivity 287 288;
  Arguments 280 [1] 12;
  Arguments 281 [1] 12;
  Arguments 290 [0] 1;
  Symmetry 259;
  Transitivity 293 292;
  Arguments 291 [0] 1;
  Symmetry 242;
  Transitivity 296 295;
  Symmetry 294;
  Transitivity 297 298
].
Definition derivation_3 : list step := [
  Arguments 290 [1] 18;
  Arguments 291 [1] 18;
  Arguments 300 [0] 1;
  Transitivity 208 302;
  Symmetry 270;
  Transitivity 304 303;
  Arguments 301 [0] 1;
  Symmetry 244;
  Transitivity 307 306;
  Symmetry 305;
  Transitivity 308 309;
  Arguments 300 [1] 51;
  Arguments 301 [1] 51;
  Arguments 311 [0] 1;
  Arguments 312 [0] 1;
  Symmetry 247;
  Transitivity 315 314;
  Transitivity 289 316;
  Arguments 311 [1] 147;
  Arguments 312 [1] 147;
  Arguments 318 [0] 1;
  Symmetry 299;
  Transitivity 321 320;
  Arguments 319 [0] 1;
  Symmetry 272;
  Transitivity 324 323;
  Symmetry 322;
  Transitivity 325 326;
  Arguments 318 [1] 24;
  Arguments 319 [1] 24;
  Arguments 328 [0] 1;
  Symmetry 310;
  Transitivity 331 330;
  Arguments 329 [0] 1;
  Symmetry 275;
  Transitivity 334 333;
  Transitivity 279 335;
  Symmetry 332;
  Transitivity 336 337;
  Arguments 328 [1] 21;
  Arguments 339 [0] 1;
  Arguments 339 [1] 168;
  Arguments 329 [1] 189;
  Arguments 341 [0] 1;
  Arguments 342 [0] 1;
  Symmetry 313;
  Transitivity 345 344;
  Transitivity 317 346;
  Transitivity 338 347;
  Arguments 341 [1] 75;
  Arguments 349 [0] 1;
  Symmetry 327;
  Transitivity 351 350;
  Arguments 349 [1] 213;
  Arguments 342 [1] 288;
  Arguments 353 [0] 1;
  Arguments 354 [0] 1;
  Symmetry 340;
  Transitivity 357 356;
  Arguments 353 [1] 252;
  Arguments 354 [1] 252;
  Arguments 359 [0] 1;
  Arguments 360 [0] 1;
  Symmetry 343;
  Transitivity 363 362;
  Transitivity 348 364;
  Arguments 359 [1] 203;
  Arguments 366 [0] 1;
  Arguments 366 [1] 229;
  Arguments 360 [1] 432;
  Arguments 368 [0] 1;
  Arguments 369 [0] 1;
  Symmetry 355;
  Transitivity 372 371;
  Transitivity 358 373;
  Arguments 368 [1] 257;
  Arguments 375 [0] 1;
  Transitivity 352 376;
  Arguments 375 [1] 121;
  Arguments 369 [1] 378;
  Arguments 378 [0] 1;
  Arguments 379 [0] 1;
  Symmetry 361;
  Transitivity 382 381;
  Transitivity 365 383;
  Arguments 378 [1] 648;
  Arguments 379 [1] 648;
  Arguments 385 [0] 1;
  Arguments 386 [0] 1;
  Symmetry 370;
  Transitivity 389 388;
  Transitivity 374 390;
  Arguments 385 [1] 567;
  Arguments 386 [1] 567;
  Arguments 392 [0] 1;
  Transitivity 367 394;
  Arguments 393 [0] 1;
  Symmetry 380;
  Transitivity 397 396;
  Transitivity 384 398
].
Definition derivation_4 : list step := [
  Symmetry 395;
  Transitivity 399 400;
  Arguments 392 [1] 972;
  Arguments 402 [0] 1;
  Transitivity 377 403;
  Arguments 393 [1] 972;
  Arguments 405 [0] 1;
  Symmetry 387;
  Transitivity 407 406;
  Transitivity 391 408;
  Transitivity 401 409;
  Symmetry 404;
  Transitivity 410 411
].
Definition derivation : list step := concat [
  derivation_0;
  derivation_1;
  derivation_2;
  derivation_3;
  derivation_4
].
Definition certificate :=
  Refutation derivation (Clash 412).
End Evidence.

(** * The theorem *)

Theorem verdict : ~ unifiable (problem_instance U Θ 4617).
Proof. apply (Failure.failure_sound Evidence.certificate). vm_compute. reflexivity. Qed.

Print Assumptions verdict.
