(** Written by schunif. docs/coq.md says how to check it. *)

From Schunif Require Import Definitions.
From Schunif Require Heights.

(** * The problem *)

Definition U : list equation := [
  Var "L" 0 =?= Var "R" 0;
  Var "Xr1" 0 =?= App "a" [];
  Var "Xr0" 1 =?= App "b" []
].
Definition Θ : list rule := [
  "L" <== App "f" [Var "Xr0" 0; Var "L" 1];
  "R" <== App "f" [Var "Xr0" 0; Var "R" 1]
].

(** * The certificate *)

Module Evidence.
Import Heights.
Local Open Scope Z_scope.
Definition all_strides : list (string * Z) := [
  ("L"%string, 1);
  ("R"%string, 1)
].
Definition all_shapes : list shape := [
  Shape 1 "a" [];
  Shape 2 "b" [];
  Shape 0 "f" [Edge 2 []; Edge 0 [Coordinate 0 1 (-1)]]
].
Definition all_placements : list placement := [
  Place (Cell "L" 0 0 0) (0, [Linear 0 (-1) 0]);
  Place (Cell "R" 0 0 0) (0, [Linear 0 (-1) 0]);
  Place (Cell "Xr1" 0 0 0) (1, []);
  Place (Cell "Xr0" 0 0 0) (2, [])
].
Definition all_roots : list (vertex * vertex) := [
  ((0, [0]), (0, [0]));
  ((1, []), (1, []));
  ((2, []), (2, []))
].
Definition embedding :=
  Layout (Residues 0 1) (Residues 0 1) all_strides
    (tabulate shape_sort all_shapes) (tabulate placement_key all_placements) all_roots.
Definition all_levels : list level := [
  Level 0 2;
  Level 1 1
].
Definition certificate :=
  Heights embedding (tabulate level_sort all_levels).
End Evidence.

(** * The theorem *)

Theorem verdict : schematically_unifiable U Θ.
Proof. apply (Heights.heights_sound Evidence.certificate). vm_compute. reflexivity. Qed.

Print Assumptions verdict.
