(** * The checker for heights

    Here a sort is a class of cells, and the coordinates of a vertex are its heights, one for each
    gauge of the class. Both sides of each equation lie at one vertex, so nothing clashes. Each
    argument has a lower level, or at the same level a lower first height, so nothing is a cycle. *)

From Schunif Require Export Layout.
Local Open Scope Z_scope.

Record level := Level { level_sort : Z; level_number : N }.

Record heights := Heights { classes : layout; levels : table level }.

Section Heights.
  Variables (U : list equation) (Θ : schema) (H : heights).
  Let G := shapes (classes H).

  (** ** The checker *)

  Definition level_of (sort : Z) : N :=
    match lookup (levels H) sort (fun l => level_sort l =? sort) with
    | Some l => level_number l
    | None => 0
    end.

  Definition loses_height (e : edge) : bool :=
    match coordinates e with Coordinate 0 1 (Z.neg _) :: _ => true | _ => false end.

  Definition edge_falls (from : N) (e : edge) : bool :=
    let to := level_of (destination e) in (to <? from)%N || (to =? from)%N && loses_height e.

  Definition check_heights : bool :=
    check_layout U Θ (classes H)
    && forallb (fun '(v, w) => sketch_eqb (sketch_of v) (sketch_of w)) (roots (classes H))
    && forallb (fun s => forallb (edge_falls (level_of (shape_sort s))) (edges s)) (entries G).

  (** ** Why it is sound *)

  Definition height_rank (v : vertex) : rank := (level_of (fst v), nth 0 (snd v) 0).

  Lemma edge_lowers sort xs e :
    edge_falls (level_of sort) e = true -> lower (height_rank (follow xs e)) (height_rank (sort, xs)).
  Proof.
    unfold edge_falls, lower. cbn [height_rank follow fst snd].
    intros [below | [same loses]%andb_prop]%orb_prop; [left | right; split]; try lia.
    unfold loses_height in loses.
    destruct (coordinates e) as [| [[|] [| [| |] |] [| |]] others]; try easy.
    cbn [map nth source factor summand]. lia.
  Qed.

  Theorem check_heights_sound : check_heights = true -> schematically_unifiable U Θ.
  Proof.
    intros [[laid_out roots_equal]%andb_prop all_fall]%andb_prop.
    rewrite forallb_forall in roots_equal, all_fall.
    apply (unifiable_by_embedding U Θ G _ (layout_embeds _ _ _ laid_out)
             (tree (children G) (application G) height_rank) (fun _ => True)); trivial.
    - intros [sort xs] s _ shaped. apply tree_unfolds. unfold children. rewrite shaped.
      intros w (e & <- & inside)%in_map_iff. apply edge_lowers.
      apply lookup_entry in shaped as [falls%all_fall same%Z.eqb_eq].
      rewrite same, forallb_forall in falls. auto.
    - intros s t given.
      destruct (sides_lie_at_roots _ _ _ laid_out s t given) as (v & w & same & ? & ?).
      apply roots_equal, sketch_eqb_eq, (f_equal (realize 0 0)) in same.
      rewrite !realize_sketch_of in same. subst w.
      exists v, v. repeat split; auto using agree_refl.
  Qed.
End Heights.

Theorem heights_sound H U Θ : check_heights U Θ H = true -> schematically_unifiable U Θ.
Proof. apply check_heights_sound. Qed.
