//! A list's methods.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Condvar, Mutex};
use std::thread::ThreadId;
use std::time::Duration;

use lexer_runtime::{ErrorKind, Lexer, TokenList};

#[derive(Lexer)]
#[lexer(kinds = Kind, skip r"\s+")]
enum Token {
    #[regex("[a-z]+")]
    Name,
}

#[test]
fn items_are_found_by_index_and_by_offset() {
    let list = TokenList::<Kind>::new(" ab ?c ");
    assert_eq!((list.len(), list.is_empty(), list.get(3)), (3, false, None));
    assert_eq!(list.get(1), Some((Err(ErrorKind::UnexpectedCharacter), 4..5)));
    assert_eq!([0, 2, 3, 4, 5, 6, 7, usize::MAX].map(|offset| list.at(offset)), [0, 0, 1, 1, 2, 3, 3, 3]);
    assert!(TokenList::<Kind>::new("").is_empty());
}

#[test]
fn the_iterator_goes_both_ways_and_leaps() {
    let list = TokenList::<Kind>::new(&"a ".repeat(1_000));
    let mut items = list.iter();
    assert_eq!(items.nth(500), Some((Ok(Kind::Name), 1_000..1_001)));
    assert_eq!(items.next_back(), Some((Ok(Kind::Name), 1_998..1_999)));
    assert_eq!((items.len(), items.nth(498)), (498, None));
}

#[test]
fn an_edit_whose_lengths_do_not_fit_changes_nothing() {
    let mut list = TokenList::<Kind>::new("a b");
    let before = list.clone();
    for (start, end, inserted) in [(0, 1, 1), (3, 4, 2), (2, 1, 0), (0, 0, usize::MAX)] {
        assert!(catch_unwind(AssertUnwindSafe(|| list.edit("a bc", start..end, inserted))).is_err());
        assert_eq!(list, before);
    }
}

#[test]
fn a_list_of_bytes_can_be_sent_to_another_thread() {
    #[derive(Lexer)]
    #[lexer(kinds = ByteKind, utf8 = false)]
    enum Byte {
        #[regex(b"\xFF+")]
        Ones,
    }
    let list = TokenList::<ByteKind>::new(b"\xFF\xFF");
    assert_eq!(std::thread::spawn(move || list.get(0)).join().unwrap(), Some((Ok(ByteKind::Ones), 0..2)));
}

#[test]
fn any_number_of_threads_gives_the_same_list() {
    let text = "one two ?\n".repeat(30_000);
    for threads in [1, 2, 5] {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        assert!(pool.install(|| TokenList::<Kind>::par_new(&text)) == TokenList::new(&text));
    }
}

#[test]
fn the_caller_and_the_pool_both_lex() {
    static SEEN: Mutex<Vec<ThreadId>> = Mutex::new(Vec::new());
    static ARRIVAL: Condvar = Condvar::new();

    /// Holds a thread until another has come, so that the first cannot take every part.
    fn meet() {
        let (mut seen, this) = (SEEN.lock().unwrap(), std::thread::current().id());
        if !seen.contains(&this) {
            seen.push(this);
            ARRIVAL.notify_all();
            drop(ARRIVAL.wait_timeout_while(seen, Duration::from_secs(60), |seen| seen.len() < 2));
        }
    }

    #[derive(Lexer)]
    #[lexer(kinds = MeetingKind, skip r"\s")]
    enum Meeting {
        #[token("a", |_| meet())]
        Letter,
    }
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    let list = pool.install(|| TokenList::<MeetingKind>::par_new(&"a\n".repeat(50_000)));
    assert_eq!((list.len(), SEEN.lock().unwrap().len()), (50_000, 2));
}
