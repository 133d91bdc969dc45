//! Any fragment is refused, or is a link that survives being shared again.

#![no_main]

use libfuzzer_sys::fuzz_target;
use schunif_link::Permalink;

fuzz_target!(|fragment: &str| {
    for fragment in [fragment, &format!("problem={fragment}")] {
        if let Ok(link) = Permalink::decode(fragment) {
            assert_eq!(Permalink::decode(&link.encode()), Ok(link));
        }
    }
});
