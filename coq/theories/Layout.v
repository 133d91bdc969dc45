(** * The checker for embeddings

    A layout sorts the variables of all instances into finitely many cells. It places the variables
    of a cell at vertices of one sort, with coordinates that are linear in index and generation.
    So one computation with linear forms covers all the unfoldings in a cell. *)

From Schunif Require Export Arithmetic Graph.
Local Open Scope Z_scope.

(** The [index] and the [generation] are the least of their residues. *)
Record cell := Cell { symbol : string; index : Z; generation : Z; chain : Z }.

(** A vertex whose coordinates depend on two unknowns. *)
Definition sketch : Type := Z * list linear.

Record placement := Place { placed : cell; vertices : sketch }.

Definition placement_key (p : placement) : Z := index (placed p).

(** [strides] lists the rules whose chains stay apart, each with the step at which it calls itself.
    [roots] says where the two sides of each equation lie. *)
Record layout := Layout {
  indices : residues;
  generations : residues;
  strides : list (string * Z);
  shapes : graph;
  placements : table placement;
  roots : list (vertex * vertex)
}.

Definition cell_eqb (a b : cell) : bool :=
  (index a =? index b) && (generation a =? generation b) && (chain a =? chain b)
  && (symbol a =? symbol b)%string.

Definition sketch_eqb (v w : sketch) : bool :=
  (fst v =? fst w) && forallb2 linear_eqb (snd v) (snd w).

Definition realize (x y : Z) (v : sketch) : vertex := (fst v, map (evaluate x y) (snd v)).

Definition sketch_of (v : vertex) : sketch := (fst v, map constant (snd v)).

Definition compose_sketch (l1 l2 : linear) (v : sketch) : sketch :=
  (fst v, map (compose l1 l2) (snd v)).

Definition follow_sketch (ls : list linear) (e : edge) : sketch :=
  let form c := affine (factor c) (nth (source c) ls (constant 0)) (summand c) in
  (destination e, map form (coordinates e)).

Lemma cell_eqb_eq a b : cell_eqb a b = true -> a = b.
Proof.
  destruct a, b. unfold cell_eqb. cbn. intros same. split_tests.
  f_equal; [now apply String.eqb_eq | lia ..].
Qed.

Lemma sketch_eqb_eq v w : sketch_eqb v w = true -> v = w.
Proof.
  destruct v, w. unfold sketch_eqb. cbn. intros same. split_tests.
  f_equal; [lia | eauto using forallb2_eq, linear_eqb_eq].
Qed.

Lemma realize_sketch_of x y v : realize x y (sketch_of v) = v.
Proof. destruct v. unfold realize. cbn. rewrite map_map. f_equal. apply map_id. Qed.

Lemma realize_compose x y l1 l2 v :
  realize x y (compose_sketch l1 l2 v) = realize (evaluate x y l1) (evaluate x y l2) v.
Proof. unfold realize. cbn. rewrite map_map. f_equal. apply map_ext, evaluate_compose. Qed.

Lemma realize_follow x y ls e :
  realize x y (follow_sketch ls e) = follow (map (evaluate x y) ls) e.
Proof.
  unfold realize, follow. cbn. rewrite map_map. f_equal. apply map_ext. intros c.
  now rewrite evaluate_affine, <- map_nth.
Qed.

Section Layout.
  Variables (U : list equation) (Θ : schema) (L : layout).

  (** ** The embedding that a layout describes *)

  Definition stride_of (X : string) : option Z :=
    option_map snd (find (fun entry => X =? fst entry)%string (strides L)).

  (** A chain goes by the index at which it starts, in generation 0. *)
  Definition chain_of (X : string) (i g : Z) : Z :=
    match stride_of X with Some d => i - d * g | None => 0 end.

  Definition sketch_in (X : string) (i g chain : Z) : option sketch :=
    let c := Cell X (least (indices L) i) (least (generations L) g) chain in
    option_map vertices (lookup (placements L) (index c) (fun p => cell_eqb (placed p) c)).

  (** An ordinary variable is the same in every generation. *)
  Definition place (X : string) (i g : N) : option vertex :=
    let i := Z.of_N i in
    let g := if base Θ X then Z.of_N g else 0 in
    option_map (realize i g) (sketch_in X i g (chain_of X i g)).

  (** ** The checker *)

  (** What is known of the shift j and the generation g at which a term of the problem is copied:
      a number with the residue of each, a form for each, and for some d the value of j - d g. *)
  Record site := Site {
    like_shift : Z;
    like_generation : Z;
    shift_form : linear;
    generation_form : linear;
    origin : Z -> option Z
  }.

  Definition sketch_at (s : site) (X : string) (written : Z) : option sketch :=
    let i := like_shift s + written in
    let i_form := affine 1 (shift_form s) written in
    if base Θ X then
      let? chain := match stride_of X with
                    | Some d => option_map (Z.add written) (origin s d)
                    | None => Some 0
                    end in
      option_map (compose_sketch i_form (generation_form s)) (sketch_in X i (like_generation s) chain)
    else if stride_of X then None
    else option_map (compose_sketch i_form (constant 0)) (sketch_in X i 0 0).

  Fixpoint matches (s : site) (t : term) (v : sketch) : bool :=
    match t with
    | Var X i => match sketch_at s X (Z.of_N i) with Some w => sketch_eqb w v | None => false end
    | App f args =>
        match shape_of (shapes L) (fst v) with
        | Some sh =>
            (f =? head sh)%string
            && forallb2 (fun t e => matches s t (follow_sketch (snd v) e)) args (edges sh)
        | None => false
        end
    end.

  Definition equations_site : site := Site 0 0 (constant 0) (constant 0) (fun _ => Some 0).

  (** The generation and the index of the variables in a cell, as exactly as the cell tells them. *)
  Definition generation_in (c : cell) : linear :=
    if generation c <? start (generations L) then constant (generation c) else Linear 0 1 0.

  Definition index_in (c : cell) : linear :=
    if index c <? start (indices L) then constant (index c)
    else match stride_of (symbol c) with
         | Some d => affine d (generation_in c) (chain c)
         | None => Linear 1 0 0
         end.

  Definition unfolding_site (c : cell) : site :=
    let origin d :=
      let? own := stride_of (symbol c) in if d =? own then Some (chain c - d) else None in
    Site (index c) (generation c + 1) (index_in c) (affine 1 (generation_in c) 1) origin.

  Definition check_placement (p : placement) : bool :=
    let c := placed p in
    match base Θ (symbol c) with
    | Some b =>
        matches (unfolding_site c) b (compose_sketch (index_in c) (generation_in c) (vertices p))
    | None => true
    end.

  Definition check_root '((s, t) : equation) '((v, w) : vertex * vertex) : bool :=
    matches equations_site s (sketch_of v) && matches equations_site t (sketch_of w).

  Definition check_layout : bool :=
    forallb check_placement (entries (placements L)) && forallb2 check_root U (roots L).

  (** ** Why it is sound *)

  (** What a site says is true of [j] and [g], when the unknowns are [x] and [y]. *)
  Record describes (s : site) (x y j g : Z) : Prop := {
    shift_alike : forall d, 0 <= d ->
      least (indices L) (j + d) = least (indices L) (like_shift s + d);
    generation_alike : least (generations L) g = least (generations L) (like_generation s);
    shift_is : evaluate x y (shift_form s) = j;
    generation_is : evaluate x y (generation_form s) = g;
    origin_is : forall d c, origin s d = Some c -> j - d * g = c
  }.

  Lemma sketch_at_places s x y j g X i v :
    describes s x y (Z.of_N j) (Z.of_N g) ->
    sketch_at s X (Z.of_N i) = Some v -> place X (i + j) g = Some (realize x y v).
  Proof.
    intros [alike_j alike_g is_j is_g is_origin]. unfold sketch_at, place, chain_of, sketch_in.
    rewrite N.add_comm, N2Z.inj_add, alike_j by lia.
    destruct (base Θ X), (stride_of X) as [d |]; rewrite ?alike_g; try easy.
    1: destruct (origin s d) as [c |] eqn:known; [apply is_origin in known | easy].
    1: replace (_ - d * _) with (Z.of_N i + c) by lia.
    all: cbn [option_map]; destruct (lookup _ _ _); [intros [= <-] | easy]; cbn [option_map].
    all: now rewrite realize_compose, evaluate_affine, Z.mul_1_l, is_j, ?is_g.
  Qed.

  Lemma matches_lies s x y j g t :
    describes s x y (Z.of_N j) (Z.of_N g) ->
    forall v, matches s t v = true -> lies (shapes L) place g (shift j t) (realize x y v).
  Proof.
    intros described. induction t as [X i | f args IH] using term_induction; cbn; intros v.
    - destruct (sketch_at s X _) as [w |] eqn:found; [| easy]. intros <-%sketch_eqb_eq.
      eauto using lies_Var, sketch_at_places.
    - destruct (shape_of _ _) as [sh |] eqn:shaped; [| easy].
      intros [->%String.eqb_eq parts]%andb_prop. constructor; [assumption |].
      unfold children. cbn. rewrite shaped. apply (forallb2_map _ _ _ _ _ _ parts).
      intros t e inside _. rewrite <- realize_follow. rewrite Forall_forall in IH. auto.
  Qed.

  Definition cell_of (X : string) (i g : Z) : cell :=
    Cell X (least (indices L) i) (least (generations L) g) (chain_of X i g).

  Lemma generation_in_cell X i g : evaluate i g (generation_in (cell_of X i g)) = g.
  Proof.
    unfold generation_in. cbn [generation cell_of].
    destruct (_ <? _) eqn:alone; unfold evaluate, constant; [rewrite least_alone |]; lia.
  Qed.

  Lemma index_in_cell X i g : evaluate i g (index_in (cell_of X i g)) = i.
  Proof.
    unfold index_in. cbn [index symbol chain cell_of]. unfold chain_of at 1.
    destruct (_ <? _) eqn:alone; [| destruct (stride_of X)].
    - unfold evaluate, constant. rewrite least_alone; lia.
    - rewrite evaluate_affine, generation_in_cell. ring.
    - unfold evaluate. ring.
  Qed.

  Lemma unfolding_described X i g : describes (unfolding_site (cell_of X i g)) i g i (g + 1).
  Proof.
    split; cbn [unfolding_site like_shift like_generation shift_form generation_form origin].
    - apply least_add.
    - now apply least_add.
    - apply index_in_cell.
    - rewrite evaluate_affine, generation_in_cell. ring.
    - cbn. unfold chain_of. intros d c. destruct (stride_of X) as [own |]; [| easy].
      destruct (Z.eqb_spec d own) as [-> |]; [| easy]. intros [= <-]. ring.
  Qed.

  Hypothesis accepted : check_layout = true.

  Theorem layout_embeds : is_embedding Θ (shapes L) place.
  Proof.
    intros X i g v here. unfold unfolding. destruct (base Θ X) as [b |] eqn:rule.
    2: { constructor. unfold place in *. now rewrite rule in *. }
    unfold place, sketch_in in here. rewrite rule in here. fold (cell_of X (Z.of_N i) (Z.of_N g)) in here.
    destruct (lookup _ _ _) as [p |] eqn:found; [injection here as <- | easy].
    apply lookup_entry in found as [listed in_cell%cell_eqb_eq].
    apply andb_prop in accepted as [all_placed _].
    apply (proj1 (forallb_forall _ _) all_placed) in listed.
    unfold check_placement in listed. rewrite in_cell in listed. cbn [symbol cell_of] in listed.
    rewrite rule in listed.
    apply (matches_lies _ (Z.of_N i) (Z.of_N g) i (N.succ g)) in listed.
    - now rewrite realize_compose, index_in_cell, generation_in_cell in listed.
    - rewrite N2Z.inj_succ. apply unfolding_described.
  Qed.

  Theorem sides_lie_at_roots s t : In (s, t) U ->
    exists v w, In (v, w) (roots L) /\ lies (shapes L) place 0 s v /\ lies (shapes L) place 0 t w.
  Proof.
    assert (root : forall t v,
      matches equations_site t (sketch_of v) = true -> lies (shapes L) place 0 t v).
    { intros side v. rewrite <- (shift_0 side) at 2. rewrite <- (realize_sketch_of 0 0 v) at 2.
      apply matches_lies. split; trivial. intros d c [= <-]. lia. }
    intros given. apply andb_prop in accepted as [_ all_rooted].
    destruct (forallb2_partner _ _ _ _ all_rooted given) as ([v w] & ? & [? ?]%andb_prop).
    exists v, w. auto.
  Qed.
End Layout.
