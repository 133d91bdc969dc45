(** * The checker for families

    Here a sort is a track, and the one coordinate of a vertex is its position on the track. Some
    vertices are bound to others. A bound vertex gets the term of its target, and any other gets
    its head applied to the terms of its arguments. A rank falls along both kinds of edge, so those
    terms are finite. What remains is to see that a bound application still respects its shape. *)

From Schunif Require Export Layout Progressions.
Local Open Scope Z_scope.

(** The positions of a track that have the residue of [first] make a piece. Its vertices rank by
    [level], and within a level by [slope] times position, plus [intercept]. *)
Record piece := Piece { piece_track : Z; first : Z; level : N; slope : Z; intercept : Z }.

Record families :=
  Families { tracks : layout; bindings : list binding; cases : residues; pieces : table piece }.

Section Families.
  Variables (U : list equation) (Θ : schema) (F : families).
  Let G := shapes (tracks F).

  (** ** The checker *)

  Definition is_simple (e : edge) : bool :=
    match coordinates e with [Coordinate 0 _ _] => true | _ => false end.

  Definition along (p : progression) (e : edge) : progression :=
    let c := hd (Coordinate 0 0 0) (coordinates e) in
    Progression (destination e) (factor c * stride p) (factor c * offset p + summand c).

  Definition arguments (p : progression) : list progression :=
    match shape_of G (track p) with Some s => map (along p) (edges s) | None => [] end.

  Definition piece_at (t position : Z) : option piece :=
    let position := least (cases F) position in
    lookup (pieces F) position (fun r => (piece_track r =? t) && (first r =? position)).

  (** The piece in which all members of [p] lie. *)
  Definition piece_of (p : progression) : option piece :=
    let periods := stride p / Z.pos (period (cases F)) in
    if (0 <=? periods) && (stride p =? gap (cases F) (offset p) * periods)
    then piece_at (track p) (offset p) else None.

  Definition is_ranked (p : progression) : bool := if piece_of p then true else false.

  Definition falls (p q : progression) : bool :=
    match piece_of p, piece_of q with
    | Some r, Some s =>
        (level s <? level r)%N
        || (level s =? level r)%N && (slope s * stride q <=? slope r * stride p)
           && (slope s * offset q + intercept s <? slope r * offset p + intercept r)
    | _, _ => false
    end.

  Fixpoint trail (fuel : nat) (p : progression) : list progression :=
    p :: match fuel, value_of (bindings F) p with S fuel, Some q => trail fuel q | _, _ => [] end.

  (** Whether a few bindings lead from both to one progression. *)
  Definition joined (p q : progression) : bool :=
    let ends := trail 24 q in existsb (fun r => existsb (progression_eqb r) ends) (trail 24 p).

  (** By position and then by track. No chain of ever earlier vertices is endless. *)
  Definition is_earlier (q p : progression) : bool :=
    (0 <=? stride q) && (0 <=? offset q) && (0 <=? track q) && (stride q <=? stride p)
    && ((offset q <? offset p) || (offset q =? offset p) && (track q <? track p)).

  Definition check_binding '(Bind p q) : bool :=
    falls p q
    && match shape_of G (track p), shape_of G (track q) with
       | None, _ => true
       | Some s, Some t =>
           (head s =? head t)%string && is_earlier q p
           && forallb is_ranked (arguments p) && forallb2 joined (arguments p) (arguments q)
       | Some _, None => false
       end.

  Definition members (r : piece) : progression :=
    Progression (piece_track r) (gap (cases F) (first r)) (first r).

  Definition check_piece (r : piece) : bool :=
    let p := members r in if value_of (bindings F) p then true else forallb (falls p) (arguments p).

  Definition check_sides '((v, w) : vertex * vertex) : bool :=
    match only v, only w with
    | Some p, Some q => is_ranked p && is_ranked q && joined p q
    | _, _ => false
    end.

  Definition check_families : bool :=
    check_layout U Θ (tracks F)
    && forallb (fun s => forallb is_simple (edges s)) (entries G)
    && forallb (fun b => forallb (compatible b) (bindings F)) (bindings F)
    && forallb check_binding (flat_map (split_cases (cases F)) (bindings F))
    && forallb check_piece (entries (pieces F))
    && forallb check_sides (roots (tracks F)).

  (** ** Why it is sound *)

  Definition position (v : vertex) : Z := hd 0 (snd v).

  Definition piece_rank (v : vertex) : rank :=
    match piece_at (fst v) (position v) with
    | Some r => (level r, slope r * position v + intercept r)
    | None => (0%N, 0)
    end.

  Definition ranked (v : vertex) : Prop :=
    exists r k, In r (entries (pieces F)) /\ 0 <= k /\ v = member k (members r).

  Lemma piece_of_member p r k :
    piece_of p = Some r -> 0 <= k -> piece_at (track p) (stride p * k + offset p) = Some r.
  Proof.
    unfold piece_of. generalize (stride p / Z.pos (period (cases F))). intros periods.
    destruct (_ && _) eqn:fits; [| easy]. apply andb_prop in fits as [? ->%Z.eqb_eq].
    intros <- forward. unfold gap. destruct (Z.ltb_spec (offset p) (start (cases F))); [easy |].
    unfold piece_at. now rewrite <- Z.mul_assoc, least_periodic by nia.
  Qed.

  Lemma is_ranked_member p k : is_ranked p = true -> 0 <= k -> ranked (member k p).
  Proof.
    unfold is_ranked. destruct (piece_of p) as [r |] eqn:found; [intros _ forward | easy].
    apply (piece_of_member _ _ k), lookup_entry in found as [listed here]; [| assumption].
    apply andb_prop in here as [on_track%Z.eqb_eq in_piece%Z.eqb_eq].
    destruct (least_and_gaps (cases F) (stride p * k + offset p)) as (j & ? & split).
    exists r, j. unfold member. cbn. now rewrite on_track, in_piece, <- split.
  Qed.

  Lemma falls_member p q k : falls p q = true -> 0 <= k ->
    ranked (member k q) /\ lower (piece_rank (member k q)) (piece_rank (member k p)).
  Proof.
    unfold falls. destruct (piece_of p) as [r |] eqn:above, (piece_of q) as [s |] eqn:below; try easy.
    intros fall forward. split.
    - apply is_ranked_member; [unfold is_ranked; now rewrite below | assumption].
    - unfold piece_rank, lower. cbn [member position fst snd hd].
      rewrite (piece_of_member p r), (piece_of_member q s) by assumption. cbn [fst snd]. nia.
  Qed.

  Definition beneath (v : vertex) : list vertex :=
    match target (bindings F) v with Some w => [w] | None => children G v end.

  Definition put_together (v : vertex) (parts : list term) : term :=
    if target (bindings F) v then hd blank parts else application G v parts.

  Definition term_of : Z -> vertex -> term := tree beneath put_together piece_rank.

  Definition alike (v w : vertex) : Prop :=
    agree (fun depth => term_of depth v) (fun depth => term_of depth w).

  Section Accepted.
    Hypothesis simple : forall s, In s (entries G) -> forallb is_simple (edges s) = true.
    Hypothesis one_target : forall v w, binds (bindings F) v w -> target (bindings F) v = Some w.
    Hypothesis bindings_pass :
      forall b, In b (flat_map (split_cases (cases F)) (bindings F)) -> check_binding b = true.
    Hypothesis pieces_pass : forall r, In r (entries (pieces F)) -> check_piece r = true.

    Lemma children_member k p : children G (member k p) = map (member k) (arguments p).
    Proof.
      unfold children, arguments. cbn [member fst snd].
      destruct (shape_of G (track p)) as [s |] eqn:shaped; [| reflexivity].
      apply lookup_entry in shaped as [all_simple%simple _]. rewrite forallb_forall in all_simple.
      rewrite map_map. apply map_ext_in. intros e one%all_simple. revert one.
      unfold is_simple, follow, along, member. destruct (coordinates e) as [| [[] ? ?] []]; try easy.
      intros _. cbn. do 2 f_equal. ring.
    Qed.

    Lemma binds_checked v w : binds (bindings F) v w ->
      exists p q k, check_binding (Bind p q) = true /\ 0 <= k /\ v = member k p /\ w = member k q.
    Proof. intros [[p q] k]%(cases_cover (cases F)). exists p, q, k. auto. Qed.

    Lemma bound_alike v w : binds (bindings F) v w -> alike v w.
    Proof.
      intros given. apply one_target in given as found.
      generalize (tree_unfolds beneath put_together piece_rank v).
      unfold beneath at 1 4, put_together at 2. rewrite found. intros unfolds. apply unfolds.
      intros ? [<- | []]. apply binds_checked in given as (p & q & k & [? _]%andb_prop & ? & -> & ->).
      now apply falls_member.
    Qed.

    Lemma trail_alike k fuel : 0 <= k -> forall p q,
      In q (trail fuel p) -> alike (member k p) (member k q).
    Proof.
      intros forward. induction fuel as [| fuel IH]; intros p q [<- | later]; try apply agree_refl.
      - easy.
      - destruct (value_of (bindings F) p) as [next |] eqn:found; [| easy].
        eapply agree_trans; [| apply IH, later]. now apply bound_alike, value_of_binds.
    Qed.

    Lemma joined_alike k p q : joined p q = true -> 0 <= k -> alike (member k p) (member k q).
    Proof.
      intros (r & from_p & (? & from_q & <-%progression_eqb_eq)%existsb_exists)%existsb_exists ?.
      eapply agree_trans; [| apply agree_sym]; eapply trail_alike; eassumption.
    Qed.

    Lemma unbound_falls v w : ranked v -> target (bindings F) v = None -> In w (children G v) ->
      ranked w /\ lower (piece_rank w) (piece_rank v).
    Proof.
      intros (r & k & passes%pieces_pass & forward & ->) unbound. unfold check_piece in passes.
      destruct (value_of _ _) eqn:found.
      - apply (value_of_binds _ _ _ k), one_target in found; congruence.
      - rewrite children_member. intros (q & <- & inside)%in_map_iff.
        rewrite forallb_forall in passes. auto using falls_member.
    Qed.

    Definition earlier (w v : vertex) : Prop :=
      0 <= position w <= position v /\ 0 <= fst w /\ (position w < position v \/ fst w < fst v).

    Lemma earlier_well_founded : well_founded earlier.
    Proof.
      intros v. remember (position v) as x eqn:at_x. revert v at_x.
      induction x as [x by_position] using (well_founded_ind (Z.lt_wf 0)). intros v.
      remember (fst v) as t eqn:on_t. revert v on_t.
      induction t as [t by_track] using (well_founded_ind (Z.lt_wf 0)). intros v -> ->.
      constructor. intros w before. unfold earlier in before.
      destruct (Z.eq_dec (position v) (position w)).
      - apply (by_track (fst w)); lia.
      - apply (by_position (position w)); lia.
    Qed.

    Lemma bound_application v w s : target (bindings F) v = Some w -> shape_of G (fst v) = Some s ->
      ranked w /\ earlier w v /\ option_map head (shape_of G (fst w)) = Some (head s)
      /\ (forall u, In u (children G v) -> ranked u) /\ Forall2 alike (children G v) (children G w).
    Proof.
      intros (p & q & k & [fall passes]%andb_prop & forward & -> & ->)%target_binds%binds_checked.
      rewrite !children_member. cbn [member fst]. intros shaped. rewrite shaped in passes.
      destruct (shape_of G (track q)) as [t |]; [| easy].
      apply andb_prop in passes as [[[->%String.eqb_eq before]%andb_prop all_ranked]%andb_prop joins].
      split; [now apply (falls_member p) |]. split; [| split; [reflexivity | split]].
      - clear - before forward. unfold is_earlier in before. unfold earlier. cbn. nia.
      - intros u (r & <- & inside)%in_map_iff. rewrite forallb_forall in all_ranked.
        auto using is_ranked_member.
      - apply (forallb2_map _ _ _ _ _ _ joins). auto using joined_alike.
    Qed.

    Lemma ranked_children v w : ranked v -> In w (children G v) -> ranked w.
    Proof.
      intros is_ranked inside. destruct (target (bindings F) v) as [u |] eqn:found.
      - destruct (shape_of G (fst v)) as [s |] eqn:shaped.
        + now apply (bound_application v u s).
        + unfold children in inside. now rewrite shaped in inside.
      - now apply (unbound_falls v).
    Qed.

    Lemma ranked_respects v : forall s, ranked v -> shape_of G (fst v) = Some s -> respects G term_of v.
    Proof.
      induction v as [v IH] using (well_founded_ind earlier_well_founded). intros s is_ranked shaped.
      destruct (target (bindings F) v) as [w |] eqn:found.
      - destruct (bound_application v w s found shaped) as (? & ? & same_head & _ & same_parts).
        destruct (shape_of G (fst w)) as [t |] eqn:also_shaped; [injection same_head as same_head | easy].
        eapply agree_trans; [apply bound_alike, target_binds, found |].
        eapply agree_trans; [now apply (IH w) with t |].
        unfold application. rewrite shaped, also_shaped, same_head. now apply agree_sym, agree_App.
      - generalize (tree_unfolds beneath put_together piece_rank v).
        unfold beneath at 1 4, put_together at 2. rewrite found. intros unfolds. apply unfolds.
        intros w inside. now apply unbound_falls.
    Qed.

    Lemma sides_meet v w : check_sides (v, w) = true -> meets term_of ranked v w.
    Proof.
      unfold check_sides. destruct (only v) as [p |] eqn:left, (only w) as [q |] eqn:right; try easy.
      rewrite <- (only_member v p 0), <- (only_member w q 0) by assumption. intros passes. split_tests.
      repeat split; [apply is_ranked_member | apply is_ranked_member | apply joined_alike]; easy.
    Qed.
  End Accepted.

  Theorem check_families_sound : check_families = true -> schematically_unifiable U Θ.
  Proof.
    intros [[[[[laid_out simple]%andb_prop one_target]%andb_prop bindings_pass]%andb_prop
      pieces_pass]%andb_prop sides_pass]%andb_prop.
    pose proof (binds_target _ one_target).
    rewrite forallb_forall in simple, bindings_pass, pieces_pass, sides_pass.
    apply (unifiable_by_embedding U Θ G _ (layout_embeds _ _ _ laid_out) term_of ranked).
    - now apply ranked_children.
    - now apply ranked_respects.
    - intros s t given.
      destruct (sides_lie_at_roots _ _ _ laid_out s t given) as (v & w & ? & ? & ?).
      exists v, w. auto using sides_meet.
  Qed.
End Families.

Theorem families_sound F U Θ : check_families U Θ F = true -> schematically_unifiable U Θ.
Proof. apply check_families_sound. Qed.
