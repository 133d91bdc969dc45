(** * Residues and linear forms

    Both serve to settle a claim about infinitely many numbers by a finite computation. *)

From Schunif Require Export Lists.
Local Open Scope Z_scope.

(** Numbers below [start] stand alone, and the others count modulo [period]. *)
Record residues := Residues { start : Z; period : positive }.

Definition least (r : residues) (x : Z) : Z :=
  if x <? start r then x else start r + (x - start r) mod Z.pos (period r).

(** The distance from [x] to the next number with its residue, or 0 if it stands alone. *)
Definition gap (r : residues) (x : Z) : Z := if x <? start r then 0 else Z.pos (period r).

Lemma least_spec r x :
  x < start r /\ least r x = x \/
  start r <= least r x < start r + Z.pos (period r) /\
  exists k, 0 <= k /\ x = Z.pos (period r) * k + least r x.
Proof.
  unfold least. destruct (Z.ltb_spec x (start r)); [now left | right].
  pose proof (Z.mod_pos_bound (x - start r) (Z.pos (period r))).
  pose proof (Z.div_mod (x - start r) (Z.pos (period r))).
  split; [lia |]. exists ((x - start r) / Z.pos (period r)). split; [apply Z.div_pos |]; lia.
Qed.

Lemma least_alone r x : least r x < start r -> least r x = x.
Proof. destruct (least_spec r x) as [[] | [? _]]; lia. Qed.

Lemma least_and_gaps r x : exists k, 0 <= k /\ x = gap r (least r x) * k + least r x.
Proof.
  unfold gap. destruct (least_spec r x) as [[] | (? & k & ? & ?)]; [exists 0 | exists k].
  all: destruct (Z.ltb_spec (least r x) (start r)); lia.
Qed.

Lemma least_periodic r x k :
  start r <= x -> 0 <= k -> least r (Z.pos (period r) * k + x) = least r x.
Proof.
  intros past forward. unfold least. rewrite !(proj2 (Z.ltb_ge _ _)) by nia.
  rewrite <- (Z.mod_add (x - start r) k) by easy. do 2 f_equal. ring.
Qed.

(** So the residue of an index decides the residue of every later one. *)
Lemma least_add r x d : 0 <= d -> least r (x + d) = least r (least r x + d).
Proof.
  intros forward. destruct (least_spec r x) as [[_ ->] | (? & k & ? & split)]; [reflexivity |].
  rewrite <- (least_periodic r (least r x + d) k) by lia. f_equal. lia.
Qed.

(** ** Linear forms in two unknowns *)

Inductive linear := Linear (a b c : Z).

Definition evaluate (x y : Z) '(Linear a b c) : Z := a * x + b * y + c.

Definition constant (c : Z) : linear := Linear 0 0 c.

Definition affine (factor : Z) '(Linear a b c) (summand : Z) : linear :=
  Linear (factor * a) (factor * b) (factor * c + summand).

(** The last form, with the first two in place of its unknowns. *)
Definition compose '(Linear a1 b1 c1) '(Linear a2 b2 c2) '(Linear a b c) : linear :=
  Linear (a * a1 + b * a2) (a * b1 + b * b2) (a * c1 + b * c2 + c).

Definition linear_eqb '(Linear a b c) '(Linear a' b' c') : bool :=
  (a =? a') && (b =? b') && (c =? c').

Lemma evaluate_affine x y factor l summand :
  evaluate x y (affine factor l summand) = factor * evaluate x y l + summand.
Proof. destruct l. cbn. ring. Qed.

Lemma evaluate_compose x y l1 l2 l :
  evaluate x y (compose l1 l2 l) = evaluate (evaluate x y l1) (evaluate x y l2) l.
Proof. destruct l1, l2, l. cbn. ring. Qed.

Lemma linear_eqb_eq l l' : linear_eqb l l' = true -> l = l'.
Proof. destruct l, l'. cbn. intros same. f_equal; lia. Qed.
