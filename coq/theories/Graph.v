(** * One graph that holds all instances

    The graph is infinite, and has a finite description. A vertex is a sort and some integer
    coordinates. If the sort has a shape, the vertex is an application, and the coordinates of its
    arguments are computed from its own. Otherwise it is a variable. *)

From Schunif Require Export Trees.
Local Open Scope Z_scope.

Definition vertex : Type := Z * list Z.

(** One coordinate of an argument: [factor] times the coordinate number [source], plus [summand]. *)
Record coordinate := Coordinate { source : nat; factor : Z; summand : Z }.
Record edge := Edge { destination : Z; coordinates : list coordinate }.
Record shape := Shape { shape_sort : Z; head : string; edges : list edge }.

Definition graph := table shape.

Definition shape_of (G : graph) (sort : Z) : option shape :=
  lookup G sort (fun s => shape_sort s =? sort).

Definition follow (xs : list Z) (e : edge) : vertex :=
  (destination e, map (fun c => factor c * nth (source c) xs 0 + summand c) (coordinates e)).

Definition children (G : graph) (v : vertex) : list vertex :=
  match shape_of G (fst v) with Some s => map (follow (snd v)) (edges s) | None => [] end.

Definition application (G : graph) (v : vertex) (args : list term) : term :=
  match shape_of G (fst v) with Some s => App (head s) args | None => blank end.

(** Whether a term for each vertex and depth respects the shape of [v]. *)
Definition respects (G : graph) (term_of : Z -> vertex -> term) (v : vertex) : Prop :=
  agree (fun depth => term_of depth v)
        (fun depth => application G v (map (term_of depth) (children G v))).

Section Embedding.
  Variables (U : list equation) (Θ : schema) (G : graph).

  (** Where a variable lies, given its symbol, its index and its generation. *)
  Variable place : string -> N -> N -> option vertex.

  (** A term of generation [g] lies at a vertex. *)
  Inductive lies (g : N) : term -> vertex -> Prop :=
  | lies_Var X i v : place X i g = Some v -> lies g (Var X i) v
  | lies_App s args v :
      shape_of G (fst v) = Some s -> Forall2 (lies g) args (children G v) ->
      lies g (App (head s) args) v.

  (** An embedding puts each variable where its unfolding lies, a generation later. *)
  Definition is_embedding : Prop :=
    forall X i g v, place X i g = Some v -> lies (N.succ g) (unfolding Θ X i) v.

  Hypothesis embeds : is_embedding.

  Lemma unfolding_stays g t : forall v,
    lies g t v -> lies (N.succ g) (substitute (unfolding Θ) t) v.
  Proof.
    induction t as [X i | f args IH] using term_induction; inversion 1 as [| s ? ? shaped parts].
    - now apply embeds.
    - constructor; [assumption |]. clear - IH parts.
      induction parts; inversion IH; constructor; auto.
  Qed.

  (** So all instances of a term lie at one vertex. *)
  Lemma instances_stay n t v : lies 0 t v -> lies n (instance Θ n t) v.
  Proof.
    intros at_first. induction n as [| n IH] using N.peano_ind; [assumption |].
    rewrite instance_succ. now apply unfolding_stays.
  Qed.

  (** Now let each vertex have a term. Only those that are [reached] have to respect their shape. *)
  Variables (term_of : Z -> vertex -> term) (reached : vertex -> Prop).
  Hypothesis reached_children : forall v w, reached v -> In w (children G v) -> reached w.
  Hypothesis reached_respects :
    forall v s, reached v -> shape_of G (fst v) = Some s -> respects G term_of v.

  (** The unifier of instance [n]: a variable gets the term of the vertex at which it lies. *)
  Definition unifier (n : N) (depth : Z) : mapping := fun X i =>
    match place X i n with Some v => term_of depth v | None => blank end.

  Lemma unifier_gives_term n t : forall v, lies n t v -> reached v ->
    agree (fun depth => substitute (unifier n depth) t) (fun depth => term_of depth v).
  Proof.
    induction t as [X i | f args IH] using term_induction; intros v here is_reached.
    all: inversion here as [? ? ? placed | s ? ? shaped parts]; subst; cbn.
    - unfold unifier. rewrite placed. apply agree_refl.
    - eapply agree_trans; [| apply agree_sym, (reached_respects v s); assumption].
      unfold application. rewrite shaped. apply agree_App.
      generalize (fun w => reached_children v w is_reached). clear - IH parts.
      induction parts; inversion IH; constructor; auto with datatypes.
  Qed.

  Definition meets (v w : vertex) : Prop :=
    reached v /\ reached w /\ agree (fun depth => term_of depth v) (fun depth => term_of depth w).

  Theorem unifiable_by_embedding :
    (forall s t, In (s, t) U -> exists v w, lies 0 s v /\ lies 0 t w /\ meets v w) ->
    schematically_unifiable U Θ.
  Proof.
    intros sides_meet n.
    pose (solved (e : equation) depth :=
      substitute (unifier n depth) (fst e) = substitute (unifier n depth) (snd e)).
    destruct (eventually_all solved (problem_instance U Θ n)) as [depth all_solved].
    - intros e ([s t] & <- & given)%in_map_iff.
      destruct (sides_meet s t given) as (v & w & ? & ? & ? & ? & same).
      unfold solved. cbn [fst snd].
      eapply agree_trans; [| apply agree_sym; eapply agree_trans; [| apply agree_sym, same]].
      all: auto using unifier_gives_term, instances_stay.
    - apply (unifiable_by_mapping _ (unifier n depth)). intros s t.
      apply (all_solved depth (Z.le_refl _) (s, t)).
  Qed.
End Embedding.
