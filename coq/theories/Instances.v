(** * Facts about terms and their instances *)

From Schunif Require Export Definitions.

(** Coq's own principle has no hypothesis for the arguments, since they stand in a list. *)
Lemma term_induction (P : term -> Prop) :
  (forall X i, P (Var X i)) ->
  (forall f args, Forall P args -> P (App f args)) ->
  forall t, P t.
Proof.
  intros on_var on_app. fix IH 1. intros [X i | f args]; [apply on_var | apply on_app].
  induction args; constructor; [apply IH | assumption].
Qed.

Lemma substitute_ext σ τ t :
  (forall X i, occurs X i t = true -> σ X i = τ X i) -> substitute σ t = substitute τ t.
Proof.
  induction t as [X i | f args IH] using term_induction; cbn; intros agree.
  - apply agree. now rewrite String.eqb_refl, N.eqb_refl.
  - f_equal. apply map_ext_in. intros t inside. rewrite Forall_forall in IH.
    apply (IH t inside). intros X i here. apply agree, existsb_exists. eauto.
Qed.

Lemma shift_0 t : shift 0 t = t.
Proof.
  induction t as [X i | f args IH] using term_induction; cbn; f_equal.
  - apply N.add_0_r.
  - rewrite <- map_id. now apply map_ext_Forall.
Qed.

(** ** One unfolding

    Θ^t is restricted to t only so as to be finite. On t it acts as all of Θ does. *)

Definition unfolding (Θ : schema) : mapping := fun X j =>
  match base Θ X with Some b => shift j b | None => Var X j end.

Lemma t_substitution_unfolds Θ t :
  substitute (t_substitution Θ t) t = substitute (unfolding Θ) t.
Proof. apply substitute_ext. intros X i here. unfold t_substitution. now rewrite here. Qed.

Lemma instance_succ Θ n t :
  instance Θ (N.succ n) t = substitute (unfolding Θ) (instance Θ n t).
Proof. unfold instance. rewrite N.iter_succ. apply t_substitution_unfolds. Qed.

Lemma instance_App Θ n f args : instance Θ n (App f args) = App f (map (instance Θ n) args).
Proof.
  induction n as [| n IH] using N.peano_ind.
  - now rewrite (map_id args : map (instance Θ 0) args = args).
  - rewrite instance_succ, IH. cbn. rewrite map_map. f_equal.
    apply map_ext. intros t. now rewrite instance_succ.
Qed.

Lemma instance_ordinary Θ n X i : base Θ X = None -> instance Θ n (Var X i) = Var X i.
Proof.
  intros no_rule. induction n as [| n IH] using N.peano_ind; [reflexivity |].
  rewrite instance_succ, IH. cbn. unfold unfolding. now rewrite no_rule.
Qed.

Lemma instance_recursive Θ n X i b :
  base Θ X = Some b -> instance Θ (N.succ n) (Var X i) = instance Θ n (shift i b).
Proof.
  intros rule. induction n as [| n IH] using N.peano_ind; rewrite instance_succ.
  - cbn. unfold unfolding. now rewrite rule.
  - now rewrite IH, <- instance_succ.
Qed.

(** ** A unifier need not be finite to begin with *)

Fixpoint variables (t : term) : list (string * N) :=
  match t with Var X i => [(X, i)] | App _ args => flat_map variables args end.

Lemma occurs_in_variables X i t : occurs X i t = true -> In (X, i) (variables t).
Proof.
  induction t as [Y j | f args IH] using term_induction; cbn.
  - rewrite andb_true_iff, String.eqb_eq, N.eqb_eq. intros [-> ->]. now left.
  - rewrite existsb_exists, in_flat_map. rewrite Forall_forall in IH.
    intros (t & inside & here). eauto.
Qed.

Lemma unifiable_by_mapping (U : list equation) (σ : mapping) :
  (forall s t, In (s, t) U -> substitute σ s = substitute σ t) -> unifiable U.
Proof.
  intros unifies.
  set (sides := map fst U ++ map snd U).
  set (τ X i := if existsb (occurs X i) sides then σ X i else Var X i).
  assert (agree : forall t, In t sides -> substitute τ t = substitute σ t).
  { intros t side. apply substitute_ext. intros X i here. unfold τ.
    now rewrite (proj2 (existsb_exists _ _)) by eauto. }
  exists τ. split.
  - exists (flat_map variables sides). intros X i outside. unfold τ.
    destruct (existsb _ _) eqn:here; [| reflexivity].
    now apply (occurs_in_variables X i (App "" sides)) in here.
  - intros s t given. rewrite !agree; [now apply unifies | |]; apply in_or_app.
    + right. apply (in_map snd _ _ given).
    + left. apply (in_map fst _ _ given).
Qed.
