//! Times the crate, bytes to bytes. Takes a preset's name, `encode` or `decode`, and the input on
//! standard input. Writes its best nanoseconds a call on one line, and then its output.

use std::hint::black_box;
use std::io::{stdin, stdout, Read, Write};
use std::time::{Duration, Instant};

use data_encoding::{Encoding, BASE32, BASE32_DNSCURVE, BASE64, BASE64_MIME, HEXLOWER_PERMISSIVE};

const BATCH: Duration = Duration::from_millis(12);
const ROUNDS: usize = 8;

fn preset(name: &str) -> Encoding {
    match name {
        "HEX" => HEXLOWER_PERMISSIVE,
        "BASE32" => BASE32,
        "BASE32_DNSCURVE" => BASE32_DNSCURVE,
        "BASE64" => BASE64,
        "BASE64_MIME" => BASE64_MIME,
        _ => panic!("no preset is named {name}"),
    }
}

fn best_nanoseconds(mut action: impl FnMut()) -> f64 {
    let mut batch = || {
        let start = Instant::now();
        let mut calls = 0.0;
        while start.elapsed() < BATCH {
            action();
            calls += 1.0;
        }
        start.elapsed().as_nanos() as f64 / calls
    };
    (0..ROUNDS).map(|_| batch()).fold(f64::INFINITY, f64::min)
}

fn main() {
    let args: Vec<String> = std::env::args().collect();
    let encoding = preset(&args[1]);
    let mut input = Vec::new();
    stdin().read_to_end(&mut input).unwrap();

    let mut output;
    let time;
    if args[2] == "encode" {
        output = vec![0; encoding.encode_len(input.len())];
        time = best_nanoseconds(|| encoding.encode_mut(black_box(&input), black_box(&mut output)));
    } else {
        output = vec![0; encoding.decode_len(input.len()).unwrap()];
        let mut written = 0;
        time = best_nanoseconds(|| {
            written = encoding
                .decode_mut(black_box(&input), black_box(&mut output))
                .unwrap();
        });
        output.truncate(written);
    }
    println!("{time}");
    stdout().write_all(&output).unwrap();
}
