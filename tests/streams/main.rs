//! `Token::reader` and `Token::feeder`.

#[path = "../common/mod.rs"]
mod common;
#[path = "../common/example.rs"]
mod example;
#[path = "../common/heap.rs"]
mod heap;

mod callbacks;
mod cuts;
mod drive;
mod encodings;
mod limits;
mod reading;
