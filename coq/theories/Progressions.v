(** * Vertices in arithmetic progression, and bindings between them

    Here a vertex has one coordinate, its position. A computation with two progressions settles a
    claim about their k-th members for every k ≥ 0. *)

From Schunif Require Export Arithmetic Graph.
Local Open Scope Z_scope.

Record progression := Progression { track : Z; stride : Z; offset : Z }.

Definition member (k : Z) (p : progression) : vertex := (track p, [stride p * k + offset p]).

Definition progression_eqb (p q : progression) : bool :=
  (track p =? track q) && (stride p =? stride q) && (offset p =? offset q).

(** The progression whose members are all [v]. *)
Definition only (v : vertex) : option progression :=
  match v with (t, [position]) => Some (Progression t 0 position) | _ => None end.

(** The members of [p] at the places a k + b. *)
Definition select (a b : Z) (p : progression) : progression :=
  Progression (track p) (stride p * a) (stride p * b + offset p).

(** The places at which [whole] has the members of [part], if it has them all. *)
Definition places (part whole : progression) : option (Z * Z) :=
  if track part =? track whole then
    let a := stride part / stride whole in
    let b := (offset part - offset whole) / stride whole in
    if (0 <=? a) && (0 <=? b) && progression_eqb (select a b whole) part then Some (a, b) else None
  else None.

Definition stays_before (p q : progression) : bool :=
  (stride p =? 0) && (0 <=? stride q) && (offset p <? offset q).

Definition disjoint (p q : progression) : bool :=
  negb (track p =? track q) || stays_before p q || stays_before q p
  || negb ((offset p - offset q) mod Z.gcd (stride p) (stride q) =? 0).

Lemma progression_eqb_eq p q : progression_eqb p q = true -> p = q.
Proof. destruct p, q. unfold progression_eqb. cbn. intros same. f_equal; lia. Qed.

Lemma only_member v p k : only v = Some p -> member k p = v.
Proof. destruct v as [t [| position []]]; try easy. now intros [= <-]. Qed.

Lemma member_select k a b p : member k (select a b p) = member (a * k + b) p.
Proof. unfold member. cbn. do 2 f_equal. ring. Qed.

Lemma places_sound part whole a b :
  places part whole = Some (a, b) -> 0 <= a /\ 0 <= b /\ select a b whole = part.
Proof.
  unfold places. destruct (_ =? _); [| easy]. destruct (_ && _) eqn:fits; [| easy].
  intros [= <- <-]. split_tests. rewrite <- !Z.leb_le. auto using progression_eqb_eq.
Qed.

Lemma places_of_member k p : 0 <= k -> places (select 0 k p) p <> None.
Proof.
  intros forward. unfold places, progression_eqb. cbn [select track stride offset].
  rewrite Z.mul_0_r, Zdiv_0_l, Z.add_simpl_r, Z.mul_0_r, !Z.eqb_refl.
  destruct (Z.eq_dec (stride p) 0) as [-> | moves].
  - cbn. now rewrite Z.eqb_refl.
  - rewrite (Z.mul_comm _ k), Z.div_mul, (Z.mul_comm k), Z.eqb_refl by assumption.
    now rewrite (proj2 (Z.leb_le 0 k)).
Qed.

Lemma disjoint_members p q j k : disjoint p q = true -> 0 <= j -> 0 <= k -> member j p <> member k q.
Proof.
  intros apart ? ? [= same_track same_position]. unfold disjoint in apart.
  assert (Z.gcd (stride p) (stride q) | offset p - offset q) as [times multiple].
  { replace (offset p - offset q) with (stride q * k - stride p * j) by lia.
    auto using Z.divide_sub_r, Z.divide_mul_l, Z.gcd_divide_l, Z.gcd_divide_r. }
  rewrite multiple, Z_mod_mult in apart. clear multiple. unfold stays_before in apart. nia.
Qed.

(** ** Bindings *)

(** For every k ≥ 0, the k-th member of the first is bound to the k-th member of the second. *)
Record binding := Bind { bound : progression; value : progression }.

(** Either they are one binding, which gives no vertex two values, or they bind different ones. *)
Definition compatible (b c : binding) : bool :=
  if progression_eqb (bound b) (bound c)
  then progression_eqb (value b) (value c) && (negb (stride (bound b) =? 0) || (stride (value b) =? 0))
  else disjoint (bound b) (bound c).

(** What the members of [p] are bound to, if one binding covers them all. *)
Fixpoint value_of (bindings : list binding) (p : progression) : option progression :=
  match bindings with
  | [] => None
  | Bind whole to :: rest =>
      match places p whole with Some (a, b) => Some (select a b to) | None => value_of rest p end
  end.

Definition target (bindings : list binding) (v : vertex) : option vertex :=
  let? p := only v in option_map (member 0) (value_of bindings p).

Inductive binds (bindings : list binding) : vertex -> vertex -> Prop :=
  binds_member b k :
    In b bindings -> 0 <= k -> binds bindings (member k (bound b)) (member k (value b)).

Lemma value_of_binds bindings p q k :
  value_of bindings p = Some q -> 0 <= k -> binds bindings (member k p) (member k q).
Proof.
  intros found forward. induction bindings as [| [whole to] rest IH]; [easy |]. cbn in found.
  destruct (places p whole) as [[a b] |] eqn:inside.
  - injection found as <-. apply places_sound in inside as (? & ? & <-). rewrite !member_select.
    apply (binds_member _ (Bind whole to)); [now left | nia].
  - destruct (IH found). auto using binds_member with datatypes.
Qed.

Lemma target_binds bindings v w : target bindings v = Some w -> binds bindings v w.
Proof.
  unfold target. destruct (only v) as [p |] eqn:single; [| easy].
  destruct (value_of bindings p) eqn:found; [| easy]. intros [= <-].
  rewrite <- (only_member v p 0 single). now apply value_of_binds.
Qed.

Lemma bound_has_target bindings v w : binds bindings v w -> target bindings v <> None.
Proof.
  intros [b k listed forward]. unfold target. cbn [only member].
  replace (Progression _ _ _) with (select 0 k (bound b)) by (unfold select; f_equal; ring).
  induction bindings as [| [whole to] rest IH]; [easy |]. cbn [value_of].
  destruct (places _ whole) as [[] |] eqn:outside; [easy |].
  destruct listed as [<- | later]; [now apply places_of_member in outside | auto].
Qed.

Section Compatible.
  Variable bindings : list binding.
  Hypothesis all_compatible : forallb (fun b => forallb (compatible b) bindings) bindings = true.

  Lemma one_value b c j k : In b bindings -> In c bindings -> 0 <= j -> 0 <= k ->
    member j (bound b) = member k (bound c) -> member j (value b) = member k (value c).
  Proof.
    intros has_b has_c ? ? same. rewrite forallb_forall in all_compatible.
    apply all_compatible in has_b. rewrite forallb_forall in has_b. apply has_b in has_c as fits.
    unfold compatible in fits. destruct (progression_eqb (bound b) (bound c)) eqn:one.
    - apply andb_prop in fits as [<-%progression_eqb_eq moves]. apply progression_eqb_eq in one.
      rewrite <- one in same. injection same as same. unfold member. do 3 f_equal.
      assert (stride (value b) = 0 \/ j = k) as [-> | ->] by nia; reflexivity.
    - now apply disjoint_members in same.
  Qed.

  Theorem binds_target v w : binds bindings v w -> target bindings v = Some w.
  Proof.
    intros given. destruct (target bindings v) as [w' |] eqn:found.
    - apply target_binds in found. destruct given as [b j].
      remember (member j (bound b)) as v. destruct found. f_equal. now apply one_value.
    - now apply bound_has_target in given.
  Qed.
End Compatible.

(** ** Cases *)

(** Parts of [b] that make up all of it: one for each residue of k. *)
Definition split_cases (r : residues) (b : binding) : list binding :=
  let part k := Bind (select (gap r k) k (bound b)) (select (gap r k) k (value b)) in
  if (stride (bound b) =? 0) || (start r <? 0) then [b]
  else map part (map Z.of_nat (seq 0 (Z.to_nat (start r + Z.pos (period r))))).

Lemma cases_cover r bindings v w :
  binds bindings v w -> binds (flat_map (split_cases r) bindings) v w.
Proof.
  intros [b k listed forward].
  enough (binds (split_cases r b) (member k (bound b)) (member k (value b))) as [].
  { constructor; [apply in_flat_map |]; eauto. }
  unfold split_cases. destruct (_ || _) eqn:whole; [now constructor; [left |] |].
  destruct (least_and_gaps r k) as (j & ? & split). rewrite split, <- !member_select.
  apply (binds_member _ (Bind _ _)); [| assumption].
  apply in_map_iff. exists (least r k). split; [reflexivity |].
  apply in_map_iff. exists (Z.to_nat (least r k)). rewrite in_seq.
  destruct (least_spec r k) as [[] | [? _]]; lia.
Qed.
