(** * From a graph without cycles to finite terms

    A graph for all instances is infinite, and its paths may descend for ever. So it is cut off at
    some depth, which makes each vertex a finite term. No one depth suits all instances. But an
    instance needs only finitely many equations between those terms, and each of them holds
    [eventually]: at every depth from some depth on. *)

From Schunif Require Export Lists.
Local Open Scope Z_scope.

Definition eventually (P : Z -> Prop) : Prop :=
  exists enough, forall depth, enough <= depth -> P depth.

Lemma always (P : Z -> Prop) : (forall depth, P depth) -> eventually P.
Proof. now exists 0. Qed.

Lemma eventually_both (P Q R : Z -> Prop) :
  eventually P -> eventually Q -> (forall depth, P depth -> Q depth -> R depth) -> eventually R.
Proof.
  intros [p from_p] [q from_q] follows. exists (Z.max p q). intros depth deep.
  apply follows; [apply from_p | apply from_q]; lia.
Qed.

Lemma eventually_all {A} (P : A -> Z -> Prop) xs :
  (forall x, In x xs -> eventually (P x)) ->
  eventually (fun depth => forall x, In x xs -> P x depth).
Proof.
  induction xs as [| x xs IH]; cbn; intros each; [now apply always |].
  eapply eventually_both; [apply (each x) | apply IH |]; auto.
  cbn. intros depth first rest y [<- | inside]; auto.
Qed.

(** Two things that depend on the depth, and are eventually equal. *)
Definition agree {A} (s t : Z -> A) : Prop := eventually (fun depth => s depth = t depth).

Lemma agree_refl {A} (s : Z -> A) : agree s s.
Proof. now apply always. Qed.

Lemma agree_sym {A} (s t : Z -> A) : agree s t -> agree t s.
Proof. intros same. now apply (eventually_both _ _ _ same same). Qed.

Lemma agree_trans {A} (r s t : Z -> A) : agree r s -> agree s t -> agree r t.
Proof. intros one two. apply (eventually_both _ _ _ one two). congruence. Qed.

Lemma agree_App {A B} f (s : Z -> A -> term) (t : Z -> B -> term) xs ys :
  Forall2 (fun x y => agree (fun depth => s depth x) (fun depth => t depth y)) xs ys ->
  agree (fun depth => App f (map (s depth) xs)) (fun depth => App f (map (t depth) ys)).
Proof.
  induction 1 as [| x y xs ys first _ rest]; [apply agree_refl |].
  apply (eventually_both _ _ _ first rest). cbn. congruence.
Qed.

(** A rank is a level and a height, in that order. Heights have no lower bound. *)
Definition rank : Type := N * Z.

Definition lower (r s : rank) : Prop := (fst r < fst s)%N \/ fst r = fst s /\ snd r < snd s.

(** What stands for a free variable, and for whatever is cut off. Any term would do. *)
Definition blank : term := Var "" 0.

Section Trees.
  (** The term of a vertex is to be assembled from the terms of those below it. *)
  Context {V : Type} (below : V -> list V) (assemble : V -> list term -> term) (rank_of : V -> rank).

  (** The rank as a natural number. It reaches 0 at the depth where the graph is cut off. *)
  Definition measure (depth : Z) (v : V) : nat :=
    Z.to_nat (depth * (Z.of_N (fst (rank_of v)) + 1) + snd (rank_of v)).

  Lemma measure_falls v w :
    lower (rank_of w) (rank_of v) -> eventually (fun depth => (measure depth w < measure depth v)%nat).
  Proof.
    unfold lower, measure. destruct (rank_of v) as [l h], (rank_of w) as [l' h']. cbn.
    exists (Z.abs h + Z.abs h' + 1). nia.
  Qed.

  Fixpoint grow (depth : Z) (fuel : nat) (v : V) : term :=
    match fuel with
    | O => blank
    | S fuel =>
        let part w := if (measure depth w <? measure depth v)%nat then grow depth fuel w else blank in
        assemble v (map part (below v))
    end.

  Definition tree (depth : Z) (v : V) : term := grow depth (S (measure depth v)) v.

  Lemma spare_fuel_is_idle depth one : forall other v,
    (measure depth v < one)%nat -> (measure depth v < other)%nat ->
    grow depth one v = grow depth other v.
  Proof.
    induction one as [| one IH]; intros [| other] v ? ?; try lia. cbn [grow]. f_equal.
    apply map_ext. intros w. destruct (Nat.ltb_spec (measure depth w) (measure depth v)); trivial.
    apply IH; lia.
  Qed.

  Theorem tree_unfolds v :
    (forall w, In w (below v) -> lower (rank_of w) (rank_of v)) ->
    agree (fun depth => tree depth v) (fun depth => assemble v (map (tree depth) (below v))).
  Proof.
    intros falls.
    destruct (eventually_all _ _ (fun w inside => measure_falls v w (falls w inside)))
      as [enough smaller].
    exists enough. intros depth deep. unfold tree at 1. cbn [grow]. f_equal.
    apply map_ext_in. intros w inside. specialize (smaller depth deep w inside).
    rewrite (proj2 (Nat.ltb_lt _ _) smaller). apply spare_fuel_is_idle; lia.
  Qed.
End Trees.
