//! Any fragment is refused, or is a link that survives being shared again.

#![no_main]

use libfuzzer_sys::fuzz_target;
use schunif_link::Link;

fuzz_target!(|fragment: &str| {
    for fragment in [fragment, &format!("problem={fragment}")] {
        if let Ok(link) = Link::decode(fragment) {
            assert_eq!(Link::decode(&link.encode()), Ok(link));
        }
    }
});
