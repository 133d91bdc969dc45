(** * The checker for failures

    A refutation derives equations that every unifier of instance n has to satisfy. It ends in two
    heads that differ in name or arity, or in a term that is equal to a proper part of itself. *)

From Schunif Require Export Lists.
Local Open Scope N_scope.

(** A term of an instance may be exponentially large. A node names it without building it: it is a
    term as [written] in the problem, [shifted], and then unfolded [remaining] times. *)
Record node := Node { written : term; shifted : N; remaining : N }.

(** Each step derives one equation between nodes. Steps are numbered from 0. A [path] lists
    argument positions, and is followed [times] times over, which keeps long descents short. *)
Inductive step :=
| Equation (number : N)
| Symmetry (premise : N)
| Transitivity (first second : N)
| Arguments (premise : N) (path : list N) (times : N).

(** A move leads from the left side of a step to its right side, or down into a term. *)
Inductive move :=
| Across (premise : N)
| Down (path : list N) (times : N).

(** In a [Cycle], the [walk] leads from an argument of the right side back to the left side. *)
Inductive ending :=
| Clash (premise : N)
| Cycle (premise position : N) (walk : list move).

Record refutation := Refutation { steps : list step; conclusion : ending }.

Fixpoint term_eqb (s t : term) : bool :=
  match s, t with
  | Var X i, Var Y j => (X =? Y)%string && (i =? j)
  | App f ss, App g ts => (f =? g)%string && forallb2 term_eqb ss ts
  | _, _ => false
  end.

Definition node_eqb (a b : node) : bool :=
  (shifted a =? shifted b) && (remaining a =? remaining b) && term_eqb (written a) (written b).

Lemma term_eqb_eq s t : term_eqb s t = true -> s = t.
Proof.
  revert t. induction s as [X i | f ss IH] using term_induction; intros [Y j | g ts] same;
    try easy; cbn in same; split_tests; f_equal; try now apply String.eqb_eq.
  - now apply N.eqb_eq.
  - rewrite Forall_forall in IH. eauto using forallb2_eq.
Qed.

Lemma node_eqb_eq a b : node_eqb a b = true -> a = b.
Proof.
  destruct a, b. unfold node_eqb. cbn. intros same. split_tests.
  f_equal; [now apply term_eqb_eq | lia | lia].
Qed.

Fixpoint size (t : term) : nat :=
  match t with Var _ _ => 1 | App _ args => S (list_sum (map size args)) end.

Lemma argument_is_smaller t f args : In t args -> (size t < size (App f args))%nat.
Proof. intros (before & after & ->)%in_split. cbn. rewrite map_app, list_sum_app. cbn. lia. Qed.

Section Failure.
  Variables (U : list equation) (Θ : schema) (n : N).

  (** ** The checker *)

  (** The node for [t], shifted by [d], with [r] unfoldings to come. A recursive variable is
      unfolded at once, so no step has to say so. A rule such as [L <== L_1] needs the [fuel]. *)
  Fixpoint settle (fuel : nat) (t : term) (d r : N) : node :=
    match t with
    | App _ _ => Node t d r
    | Var X i =>
        match base Θ X, fuel, r with
        | None, _, _ => Node (Var X (i + d)) 0 0
        | Some b, S fuel, N.pos _ => settle fuel b (i + d) (N.pred r)
        | Some _, _, _ => Node (Var X (i + d)) 0 r
        end
    end.

  Variable fuel : nat.

  Definition argument (position : N) (a : node) : option node :=
    match written a with
    | Var _ _ => None
    | App _ args =>
        let? t := nth_error args (N.to_nat position) in
        Some (settle fuel t (shifted a) (remaining a))
    end.

  Definition follow_path (path : list N) (from : option node) : option node :=
    fold_left (fun here position => let? a := here in argument position a) path from.

  Definition descend (path : list N) (times : N) (a : node) : option node :=
    N.iter times (follow_path path) (Some a).

  Definition derived := PositiveMap.t (node * node).

  Definition recall (known : derived) (number : N) := PositiveMap.find (N.succ_pos number) known.

  Definition derive (known : derived) (s : step) : option (node * node) :=
    match s with
    | Equation number =>
        let? (s, t) := nth_error U (N.to_nat number) in
        Some (settle fuel s 0 n, settle fuel t 0 n)
    | Symmetry premise => let? (a, b) := recall known premise in Some (b, a)
    | Transitivity first second =>
        let? (a, b) := recall known first in
        let? (b', c) := recall known second in
        if node_eqb b b' then Some (a, c) else None
    | Arguments premise path times =>
        let? (a, b) := recall known premise in
        let? a' := descend path times a in
        let? b' := descend path times b in
        Some (a', b')
    end.

  Fixpoint derive_all (known : derived) (next : positive) (todo : list step) : option derived :=
    match todo with
    | [] => Some known
    | s :: todo =>
        let? sides := derive known s in
        derive_all (PositiveMap.add next sides known) (Pos.succ next) todo
    end.

  Fixpoint travel (known : derived) (walk : list move) (a : node) : option node :=
    match walk with
    | [] => Some a
    | Across premise :: walk =>
        let? (a', b) := recall known premise in
        if node_eqb a a' then travel known walk b else None
    | Down path times :: walk => let? b := descend path times a in travel known walk b
    end.

  Definition contradicts (known : derived) (e : ending) : option bool :=
    match e with
    | Clash premise =>
        let? (a, b) := recall known premise in
        match written a, written b with
        | App f ss, App g ts => Some (negb ((f =? g)%string && (length ss =? length ts)%nat))
        | _, _ => None
        end
    | Cycle premise position walk =>
        let? (a, b) := recall known premise in
        let? part := argument position b in
        let? last := travel known walk part in
        Some (node_eqb last a)
    end.

  Definition refutes (r : refutation) : option bool :=
    let? known := derive_all (PositiveMap.empty _) 1 (steps r) in
    contradicts known (conclusion r).

  (** ** Why it is sound

      Suppose that σ unifies instance n. Then both sides of each step have one value under σ. *)

  Variable σ : mapping.
  Hypothesis σ_unifies :
    forall s t, In (s, t) (problem_instance U Θ n) -> substitute σ s = substitute σ t.

  Definition value (a : node) : term :=
    substitute σ (instance Θ (remaining a) (shift (shifted a) (written a))).

  Lemma value_settle k : forall t d r, value (settle k t d r) = value (Node t d r).
  Proof.
    unfold value.
    induction k as [| k IH]; intros [X i | f args] d r; try reflexivity; cbn [settle].
    all: destruct (base Θ X) as [b |] eqn:rule; cbn [written shifted remaining shift].
    all: try now rewrite N.add_0_r, ?instance_ordinary by assumption.
    destruct r as [| r]; [cbn; now rewrite N.add_0_r |].
    now rewrite IH, <- (N.succ_pred (N.pos r)), (instance_recursive _ _ _ _ b), N.pred_succ.
  Qed.

  Lemma value_App a f args :
    written a = App f args ->
    value a = App f (map (fun t => value (Node t (shifted a) (remaining a))) args).
  Proof. unfold value. intros ->. cbn [shift]. rewrite instance_App. cbn. now rewrite !map_map. Qed.

  Lemma value_argument position a b :
    argument position a = Some b ->
    exists f values, value a = App f values /\ nth_error values (N.to_nat position) = Some (value b).
  Proof.
    unfold argument. destruct (written a) as [| f args] eqn:form; [easy |].
    destruct (nth_error args _) as [t |] eqn:found; [| easy]. intros [= <-].
    eexists _, _. split; [apply value_App, form |].
    now rewrite value_settle, (map_nth_error _ _ _ found).
  Qed.

  Lemma argument_shrinks position a b :
    argument position a = Some b -> (size (value b) < size (value a))%nat.
  Proof.
    intros (f & values & -> & found)%value_argument.
    eauto using argument_is_smaller, nth_error_In.
  Qed.

  (** Two descents along one path keep any relation that a step into an argument keeps. *)
  Lemma descend_keeps (R : node -> node -> Prop) path times a b :
    (forall position a b a' b',
       argument position a = Some a' -> argument position b = Some b' -> R a b -> R a' b') ->
    R a b ->
    forall a' b', descend path times a = Some a' -> descend path times b = Some b' -> R a' b'.
  Proof.
    intros kept at_first. unfold descend.
    induction times as [| times IH] using N.peano_ind; [now intros ? ? [= <-] [= <-] |].
    rewrite !N.iter_succ. revert IH.
    generalize (N.iter times (follow_path path) (Some a)), (N.iter times (follow_path path) (Some b)).
    induction path as [| position path IH]; intros x y so_far; [exact so_far |].
    apply IH. destruct x, y; try easy. eauto.
  Qed.

  Lemma descend_shrinks path times a b :
    descend path times a = Some b -> (size (value b) <= size (value a))%nat.
  Proof.
    intros down.
    apply (descend_keeps (fun x _ => size (value x) <= size (value a))%nat path times a a) with b;
      trivial.
    intros position x _ x' _ smaller%argument_shrinks _. lia.
  Qed.

  Definition all_hold (known : derived) : Prop :=
    forall key a b, PositiveMap.find key known = Some (a, b) -> value a = value b.

  Lemma derive_holds known s a b :
    all_hold known -> derive known s = Some (a, b) -> value a = value b.
  Proof.
    intros hold. destruct s as [number | premise | first second | premise path times]; cbn.
    - destruct (nth_error U _) as [[s t] |] eqn:given; [| easy]. intros [= <- <-].
      rewrite !value_settle. unfold value. cbn [written shifted remaining]. rewrite !shift_0.
      apply σ_unifies, in_map_iff. exists (s, t). eauto using nth_error_In.
    - destruct (recall known premise) as [[x y] |] eqn:found; [| easy]. intros [= <- <-].
      symmetry. eauto.
    - destruct (recall known first) as [[x y] |] eqn:one; [| easy].
      destruct (recall known second) as [[y' z] |] eqn:two; [| easy].
      destruct (node_eqb y y') eqn:same; [| easy]. intros [= <- <-].
      apply node_eqb_eq in same as <-. transitivity (value y); eauto.
    - destruct (recall known premise) as [[x y] |] eqn:found; [| easy].
      destruct (descend path times x) as [x' |] eqn:left; [| easy].
      destruct (descend path times y) as [y' |] eqn:right; [| easy]. intros [= <- <-].
      apply (descend_keeps (fun x y => value x = value y) path times x y); eauto.
      intros position ? ? ? ? (? & ? & ? & ?)%value_argument (? & ? & ? & ?)%value_argument.
      congruence.
  Qed.

  Lemma derive_all_holds todo : forall known next result,
    all_hold known -> derive_all known next todo = Some result -> all_hold result.
  Proof.
    induction todo as [| s todo IH]; cbn; intros known next result hold; [now intros [= <-] |].
    destruct (derive known s) as [sides |] eqn:new; [| easy]. apply IH.
    intros key a b. rewrite PositiveMapAdditionalFacts.gsspec.
    destruct (PositiveMap.E.eq_dec key next); [intros [= ->] |]; eauto using derive_holds.
  Qed.

  Lemma travel_shrinks known walk : all_hold known -> forall a b,
    travel known walk a = Some b -> (size (value b) <= size (value a))%nat.
  Proof.
    intros hold. induction walk as [| [premise | path times] walk IH]; cbn [travel]; intros a b.
    - now intros [= <-].
    - destruct (recall known premise) as [[x y] |] eqn:found; [| easy].
      destruct (node_eqb a x) eqn:same; [| easy]. apply node_eqb_eq in same as ->.
      rewrite (hold _ _ _ found). apply IH.
    - destruct (descend path times a) as [x |] eqn:down; [| easy].
      intros rest%IH. apply descend_shrinks in down. lia.
  Qed.

  Lemma no_contradiction known e : all_hold known -> contradicts known e <> Some true.
  Proof.
    intros hold. destruct e as [premise | premise position walk]; cbn.
    all: destruct (recall known premise) as [[a b] |] eqn:equal; [apply hold in equal | easy].
    - destruct (written a) as [| f ss] eqn:left, (written b) as [| g ts] eqn:right; try easy.
      rewrite (value_App _ _ _ left), (value_App _ _ _ right) in equal.
      injection equal as -> arity%(f_equal (@length _)). rewrite !map_length in arity.
      now rewrite arity, String.eqb_refl, Nat.eqb_refl.
    - destruct (argument position b) as [part |] eqn:down; [| easy].
      destruct (travel known walk part) as [last |] eqn:back; [| easy]. intros [= ->%node_eqb_eq].
      apply argument_shrinks in down. apply travel_shrinks in back; [| assumption].
      rewrite equal in back. lia.
  Qed.

  Lemma nothing_refutes r : refutes r <> Some true.
  Proof.
    unfold refutes. destruct (derive_all _ _ _) as [known |] eqn:derivation; [| easy].
    apply no_contradiction. eapply derive_all_holds; [| exact derivation].
    intros key a b. now rewrite PositiveMap.gempty.
  Qed.
End Failure.

Definition check_failure (U : list equation) (Θ : schema) (n : N) (r : refutation) : bool :=
  match refutes U Θ n (N.iter n S O) r with Some answer => answer | None => false end.

Theorem failure_sound r U Θ n :
  check_failure U Θ n r = true -> ~ unifiable (problem_instance U Θ n).
Proof.
  unfold check_failure. intros accepted (σ & _ & unifies).
  apply (nothing_refutes U Θ n (N.iter n S O) σ unifies r).
  destruct (refutes _ _ _ _ _); congruence.
Qed.
