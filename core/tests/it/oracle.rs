//! Unfold and unify, straight from the definition. It shares no code with the crate.

use std::collections::HashMap;

/// Indices are `stride·k + offset`. Outside a unifier the stride is 0.
#[derive(Debug)]
pub(crate) enum Tree {
    Var { name: String, stride: u64, offset: u64 },
    App(String, Vec<Tree>),
}

impl Tree {
    pub(crate) fn parse(text: &str) -> Self {
        let text = text.trim();
        match text.find(['(', '[', '_']).map(|at| text.split_at(at)) {
            None => Self::App(text.into(), vec![]),
            Some((name, rest)) if rest.starts_with('(') => {
                let mut depth = 0;
                let at_top_comma = |c| {
                    depth += i32::from(c == '(') - i32::from(c == ')');
                    c == ',' && depth == 0
                };
                Self::App(
                    name.into(),
                    rest[1..rest.len() - 1].split(at_top_comma).map(Self::parse).collect(),
                )
            }
            Some((name, index)) => {
                let index = index.trim_matches(['[', ']', '_', '{', '}']);
                let (stride, offset) = index.split_once('k').unwrap_or(("0", index));
                Self::Var {
                    name: name.into(),
                    stride: stride.parse().unwrap_or(1),
                    offset: offset.parse().unwrap_or(0),
                }
            }
        }
    }
}

pub(crate) struct Plain {
    pub(crate) equations: Vec<(Tree, Tree)>,
    pub(crate) rules: HashMap<String, Tree>,
}

impl Plain {
    pub(crate) fn parse(text: &str) -> Self {
        let sides = |sign| {
            text.lines()
                .filter(|line| !line.starts_with('#'))
                .filter_map(move |line| line.split_once(sign))
        };
        Self {
            equations: sides("=?=").map(|(s, t)| (Tree::parse(s), Tree::parse(t))).collect(),
            rules: sides("<==")
                .map(|(name, base)| (name.trim().into(), Tree::parse(base)))
                .collect(),
        }
    }

    pub(crate) fn fails(&self, instance: u64) -> bool {
        self.solve(instance).is_none()
    }

    pub(crate) fn solve(&self, instance: u64) -> Option<Solved<'_>> {
        let mut solved = Solved::default();
        let mut pairs = vec![];
        for (s, t) in &self.equations {
            pairs.push((solved.build(self, s, 0, instance), solved.build(self, t, 0, instance)));
        }
        while let Some((node, name, index, left)) = solved.due.pop() {
            pairs.push((node, solved.build(self, &self.rules[name], index, left - 1)));
        }
        (solved.merge(pairs) && solved.is_acyclic()).then_some(solved)
    }
}

#[derive(Default)]
pub(crate) struct Solved<'a> {
    /// By name, index, and for a recursive variable the unfoldings left.
    pub(crate) variables: HashMap<(&'a str, u64, u64), usize>,
    pub(crate) applications: Vec<Option<(&'a str, Vec<usize>)>>,
    parents: Vec<usize>,
    due: Vec<(usize, &'a str, u64, u64)>,
}

impl<'a> Solved<'a> {
    fn add(&mut self, application: Option<(&'a str, Vec<usize>)>) -> usize {
        self.applications.push(application);
        self.parents.push(self.parents.len());
        self.parents.len() - 1
    }

    fn build(&mut self, plain: &Plain, tree: &'a Tree, shift: u64, left: u64) -> usize {
        match tree {
            Tree::App(name, args) => {
                let args = args.iter().map(|arg| self.build(plain, arg, shift, left)).collect();
                self.add(Some((name, args)))
            }
            Tree::Var { name, offset, .. } => {
                let left = if plain.rules.contains_key(name) { left } else { 0 };
                let key = (name.as_str(), offset + shift, left);
                if !self.variables.contains_key(&key) {
                    let node = self.add(None);
                    self.variables.insert(key, node);
                    self.due.extend((left > 0).then_some((node, key.0, key.1, left)));
                }
                self.variables[&key]
            }
        }
    }

    pub(crate) fn find(&mut self, mut node: usize) -> usize {
        while self.parents[node] != node {
            self.parents[node] = self.parents[self.parents[node]];
            node = self.parents[node];
        }
        node
    }

    fn merge(&mut self, mut pairs: Vec<(usize, usize)>) -> bool {
        while let Some((a, b)) = pairs.pop() {
            let (a, b) = (self.find(a), self.find(b));
            match (&self.applications[a], &self.applications[b]) {
                _ if a == b => {}
                (Some((f, _)), Some((g, _))) if f != g => return false,
                (Some((_, s)), Some((_, t))) => {
                    pairs.extend(s.iter().copied().zip(t.iter().copied()));
                    self.parents[a] = b;
                }
                (Some(_), None) => self.parents[b] = a,
                (None, _) => self.parents[a] = b,
            }
        }
        true
    }

    fn below(&mut self, class: usize) -> Vec<usize> {
        let args = self.applications[class].clone().map_or(vec![], |(_, args)| args);
        args.into_iter().map(|arg| self.find(arg)).collect()
    }

    /// Removes classes that nothing contains, until none or only cycles are left.
    fn is_acyclic(&mut self) -> bool {
        let classes: Vec<_> =
            (0..self.parents.len()).filter(|&node| self.parents[node] == node).collect();
        let mut contained = vec![0; self.parents.len()];
        classes.iter().for_each(|&class| {
            self.below(class).into_iter().for_each(|child| contained[child] += 1);
        });
        let mut free: Vec<_> =
            classes.iter().copied().filter(|&class| contained[class] == 0).collect();
        while let Some(class) = free.pop() {
            for child in self.below(class) {
                contained[child] -= 1;
                free.extend((contained[child] == 0).then_some(child));
            }
        }
        contained.iter().all(|&count| count == 0)
    }
}
