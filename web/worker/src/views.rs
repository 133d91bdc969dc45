//! What the views show, other than the scripts.

use schunif_account::{Account, Derived, Room};
use schunif_protocol::{Answers, Derive, Draw, Drawn, Tell};
use schunif_render::figure;

use crate::work::Work;

impl Answers<Tell> for Work {
    fn answer(&mut self, Tell(subjects): Tell) -> Option<Account> {
        let account = self.findings.account(&subjects, Room::SCREEN);
        (!account.chapters.is_empty()).then_some(account)
    }
}

impl Answers<Derive> for Work {
    fn answer(&mut self, Derive(instance): Derive) -> Option<Derived> {
        self.findings.derived(instance)
    }
}

impl Answers<Draw> for Work {
    fn answer(&mut self, Draw { instance, shares, binding }: Draw) -> Option<Drawn> {
        let store = self.findings.run().instance(instance)?.store;
        let drawn = binding.and_then(|at| store.get(at..=at)).unwrap_or(&store);
        Some(Drawn { figure: figure::bindings(drawn, shares), bindings: store.len() })
    }
}
