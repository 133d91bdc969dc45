(** Written by schunif. docs/coq.md says how to check it. *)

From Schunif Require Import Definitions.
From Schunif Require Failure.

(** * The problem *)

Definition U : list equation := [
  Var "L" 0 =?= Var "R" 0;
  Var "X" 1 =?= App "a" [];
  Var "X" 2 =?= App "b" []
].
Definition Θ : list rule := [
  "L" <== App "f" [Var "X" 0; Var "L" 2];
  "R" <== App "f" [Var "X" 0; Var "R" 1]
].

(** * The certificate *)

Module Evidence.
Import Failure.
Local Open Scope N_scope.
Definition derivation : list step := [
  Equation 0;
  Equation 1;
  Equation 2;
  Arguments 0 [1; 0] 1;
  Symmetry 2;
  Transitivity 4 3;
  Transitivity 5 1
].
Definition certificate :=
  Refutation derivation (Clash 6).
End Evidence.

(** * The theorem *)

Theorem verdict : ~ unifiable (problem_instance U Θ 2).
Proof. apply (Failure.failure_sound Evidence.certificate). vm_compute. reflexivity. Qed.

Print Assumptions verdict.
