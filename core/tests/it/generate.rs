//! Seeded random problems, one equation or rule to a line.

use fastrand::Rng;

const RECURSIVE: [&str; 3] = ["L", "R", "S"];
const ORDINARY: [&str; 3] = ["X", "Z", "W"];

fn pick<T: Copy>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())]
}

fn tree(rng: &mut Rng, leaves: &[String]) -> String {
    match leaves {
        [leaf] if rng.u8(..12) == 0 => format!("g({leaf})"),
        [leaf] => leaf.clone(),
        _ => {
            let split = if rng.bool() { 1 } else { rng.usize(1..leaves.len()) };
            format!("f({},{})", tree(rng, &leaves[..split]), tree(rng, &leaves[split..]))
        }
    }
}

fn leaves(rng: &mut Rng, symbols: &[&str], most: usize) -> Vec<String> {
    let leaf = |rng: &mut Rng| match rng.u8(..25) {
        0 => pick(rng, &["a", "b"]).into(),
        _ => format!("{}[{}]", pick(rng, symbols), rng.u8(..3)),
    };
    (0..rng.usize(1..=most)).map(|_| leaf(rng)).collect()
}

/// A problem of any class.
pub(crate) fn random(rng: &mut Rng) -> String {
    let recursive = &RECURSIVE[..rng.usize(1..=3)];
    let ordinary = &ORDINARY[..rng.usize(1..=3)];
    let class = rng.u8(..8);
    let mut text = String::new();
    for name in recursive {
        let mut parts = leaves(rng, &["Y", "Y", "Y", "Y", ordinary[0]], 3);
        if rng.bool() {
            parts.truncate(rng.usize(..2));
            parts.push(format!("{}_{}", pick(rng, recursive), rng.u8(..3)));
        }
        text += &format!("{name}_0 =?= {}\n", tree(rng, &parts));

        let own = &ordinary[rng.usize(..ordinary.len())..];
        let mut parts = leaves(rng, own, 4);
        let callee = if class == 0 { pick(rng, recursive) } else { name };
        let step = if class < 5 { pick(rng, &[1, 1, 1, 1, 0]) } else { rng.u8(1..4) };
        if class == 1 {
            parts.push(format!("{name}_{}", step + 2));
        }
        let (rest, call) = (tree(rng, &parts), format!("{callee}_{step}"));
        text += &match rng.u8(..8) {
            0 => format!("{name} <== f({call},{rest})\n"),
            _ => format!("{name} <== f({rest},{call})\n"),
        };
    }
    text
}

/// A problem that looks periodic for long, and an instance by which it has failed.
pub(crate) fn planted(rng: &mut Rng) -> (String, u64) {
    let far = rng.u64(600..1_500);
    let all_x_are_a = "A_0 =?= B_0\nA <== f(X[0],A_1)\nB <== f(a,B_1)\n";
    let (text, by) = match rng.u8(..5) {
        // A variable of the equations waits for a rule to reach it.
        0 => (format!("{all_x_are_a}X[{far}] =?= b\n"), far + 1),
        // The same, but the failure is a cycle.
        1 => (format!("X[{far}] =?= g(L_0)\nL <== f(X[{}],L_1)\n", rng.u8(..5)), far + 1),
        // A rule of step 0 will pin a far variable.
        2 => (format!("{all_x_are_a}P_0 =?= f(b,Y[0])\nP <== f(X[{far}],P_0)\n"), far + 1),
        // Two chains of different steps share no variable until their paths cross.
        3 => {
            let (p, q) = (far, far + 1);
            let first = format!("A_0 =?= B_0\nA <== f(X[0],A_{p})\nB <== f(a,B_1)\n");
            let second =
                format!("C_{} =?= D_0\nC <== f(X[0],C_{q})\nD <== f(b,D_1)\n", rng.u8(1..9));
            (first + &second, far + 2)
        }
        // Two deep terms meet early, and bind a far variable that lies at the bottom of one.
        _ => {
            let depth = rng.usize(2..20);
            let deep = |leaf: &str| format!("{}{leaf}{}", "g(".repeat(depth), ")".repeat(depth));
            let terms =
                format!("Z[0] =?= {}\nZ[5] =?= {}\n", deep(&format!("X[{far}]")), deep("b"));
            (format!("{all_x_are_a}{terms}L_0 =?= L_1\nL <== f(Z[0],L_1)\n"), far + 1)
        }
    };
    (text, by)
}
