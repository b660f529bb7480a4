//! The functions that place capture groups.

use super::literal::{INLINE_ALWAYS, array, class_pattern, pattern};
use super::sets::Sets;
use crate::automata::Class;
use crate::plan::{ByteSet, Case, GroupFinder, Hop, Move, Place, Placement, Program, Step};

/// A function with up to this many steps is copied into its action.
const MAX_INLINED_STEPS: usize = 16;

/// `groups_{rule}`.
pub(super) fn function(finder: &GroupFinder, sets: &mut Sets) -> String {
    let GroupFinder { rule, groups, program, placement } = finder;
    let (inline, body) = match placement {
        Some(placement) if placement.steps.len() <= MAX_INLINED_STEPS => {
            (INLINE_ALWAYS, direct(placement, sets))
        }
        Some(placement) => ("inline", direct(placement, sets)),
        None => ("inline(never)", pike(program, *groups)),
    };
    format!(
        "#[{inline}] pub fn groups_{rule}(text: &[u8], span: Span) -> [Option<Span>; {groups}] {{ {body} }}"
    )
}

fn direct(placement: &Placement, sets: &mut Sets) -> String {
    let mut code = "let Span { start, end } = span;".to_owned();
    if !placement.steps.is_empty() {
        code += &Writer { placement, sets }.steps();
    }
    let mut searched: Vec<ByteSet> = Vec::new();
    let mut bounds = Vec::new();
    for (tag, &place) in placement.places.iter().enumerate() {
        bounds.push(match place {
            Place::FromStart(length) => format!("start + {length}"),
            Place::FromEnd(length) => format!("end - {length}"),
            Place::Tracked => format!("r{}", placement.tracked.partition_point(|&other| other < tag)),
            Place::BeforeLast(set) | Place::AfterLast(set) => {
                let number = searched.iter().position(|&other| other == set).unwrap_or_else(|| {
                    let (number, others) = (searched.len(), sets.name(set.complement()));
                    code += &format!("let last{number} = run_back::<{others}>(text, start, end);");
                    searched.push(set);
                    number
                });
                format!("last{number} - {}", usize::from(place == Place::BeforeLast(set)))
            }
        });
    }
    let mut groups = Vec::new();
    for (group, &is_optional) in placement.is_optional.iter().enumerate() {
        let (open, close) = (&bounds[2 * group], &bounds[2 * group + 1]);
        groups.push(match is_optional {
            true => format!("match {open} {{ Some(open) => Some(open..{close}), None => None }}"),
            false => format!("Some({open}..{close})"),
        });
    }
    code + &array(&groups)
}

struct Writer<'w> {
    placement: &'w Placement,
    sets: &'w mut Sets,
}

impl Writer<'_> {
    /// Each step follows a block of its number, so an edge forward is a `break`. An edge back to
    /// another step goes round the outer loop, and names it in `entry`.
    fn steps(&mut self) -> String {
        let steps = &self.placement.steps;
        let (mut registers, mut is_entry) = (self.placement.tracked.len(), vec![false; steps.len()]);
        for (index, step) in steps.iter().enumerate() {
            let count = |moves: &[Move]| {
                moves.iter().fold(0, |count, one| one.to.max(one.from.unwrap_or(0)).max(count))
            };
            registers = registers.max(1 + count(step.exit.as_deref().unwrap_or_default()));
            for case in &step.cases {
                registers = registers.max(1 + count(&case.moves));
                is_entry[case.next] |= case.next < index;
            }
        }
        let mut code = "let (mut at, mut entry) = (start, 0);".to_owned();
        for register in 0..registers {
            let empty = if self.is_optional(register) { "None::<usize>" } else { "start" };
            code += &format!("let mut r{register} = {empty};");
        }
        code += "'steps: loop {";
        for index in (1..steps.len()).rev() {
            code += &format!("'s{index}: {{");
        }
        for (index, &is_entry) in is_entry.iter().enumerate() {
            if is_entry && index > 0 {
                code += &format!("if entry == {index} {{ break 's{index} }}");
            }
        }
        for (index, step) in steps.iter().enumerate() {
            code += &format!("loop {{ {} }}}}", self.step(index, step));
        }
        code
    }

    fn step(&mut self, index: usize, step: &Step) -> String {
        let exit = step.exit.as_deref().map(|moves| self.moves(moves));
        let Some(last) = step.cases.last() else {
            return format!("at = end; {} break 'steps", exit.unwrap_or_default());
        };
        let mut code = String::new();
        if !step.passes.is_empty() {
            // If the lexeme cannot end here, a stop comes before it does.
            let bound = if exit.is_some() { "end" } else { "usize::MAX" };
            code += &format!("at = run_until::<{}>(text, at, {bound});", self.sets.name(step.passes));
        }
        code.extend(exit.map(|moves| format!("if at >= end {{ at = end; {moves} break 'steps }}")));
        if step.cases.len() == 1 {
            return code + &self.case(index, last);
        }
        let (mut narrow, mut wide) = (String::new(), String::new());
        // One case needs no test. It is the one whose test would cost the most.
        let is_wide = |case: &&Case| !case.wide_classes.is_empty();
        let cost = |case: &Case| (is_wide(&case), case.bytes.ranges().len());
        let usual = step
            .cases
            .iter()
            .fold(&step.cases[0], |usual, case| if cost(case) >= cost(usual) { case } else { usual });
        for case in step.cases.iter().filter(|&case| !std::ptr::eq(case, usual)) {
            let action = self.case(index, case);
            if !case.bytes.is_empty() {
                narrow += &format!("{} => {{ {action} }}", pattern(case.bytes));
            }
            if is_wide(&case) {
                wide += &format!("{} => {{ {action} }}", class_pattern(&case.wide_classes));
            }
        }
        if !wide.is_empty() {
            narrow += &format!("0x80.. => match ALPHABET.classify_rare(text, at).0 {{ {wide} _ => {{}} }},");
        }
        format!("{code} match text[at] {{ {narrow} _ => {{}} }} {}", self.case(index, usual))
    }

    fn case(&self, index: usize, Case { moves, advance, next, .. }: &Case) -> String {
        let advance = advance.map_or("character_length(text[at])".to_owned(), |length| length.to_string());
        let jump = match *next {
            next if next > index => format!("break 's{next}"),
            next if next < index => format!("entry = {next}; continue 'steps"),
            _ => "continue".to_owned(),
        };
        format!("{} at += {advance}; {jump}", self.moves(moves))
    }

    fn moves(&self, moves: &[Move]) -> String {
        let source = |one: &Move| match one.from {
            Some(register) => format!("r{register}"),
            None => if self.is_optional(one.to) { "Some(at)" } else { "at" }.to_owned(),
        };
        let (mut targets, mut sources) = (String::new(), String::new());
        for one in moves {
            targets += &format!("r{},", one.to);
            sources += &format!("{},", source(one));
        }
        if moves.is_empty() { String::new() } else { format!("({targets}) = ({sources});") }
    }

    /// Whether `register` is for the opening of a group that may take no part.
    fn is_optional(&self, register: usize) -> bool {
        let tag = self.placement.tracked[register % self.placement.tracked.len()];
        tag % 2 == 0 && self.placement.is_optional[tag / 2]
    }
}

fn pike(program: &Program, groups: usize) -> String {
    let (width, words, has_looks) = (program.width, program.states.len().div_ceil(64), program.has_looks());
    let states = array(program.states.iter().map(|hops| format!("&{}", array(hops.iter().map(hop)))));
    let sets = array(program.sets.iter().map(|classes| format!("&{}", array(bitset(classes)))));
    format!(
        "const FINDER: GroupFinder = GroupFinder {{ states: &{states}, sets: &{sets}, has_looks: {has_looks} }};
        FINDER.find::<{groups}, {width}, {words}>(&ALPHABET, text, span)"
    )
}

fn hop(Hop { contexts, tags, step }: &Hop) -> String {
    format!("Hop {{ contexts: {contexts:#x}, tags: {tags:#x}, step: {step:?} }}")
}

fn bitset(classes: &[Class]) -> Vec<u64> {
    let mut words = vec![0; classes.last().map_or(0, |&last| usize::from(last / 64) + 1)];
    classes.iter().for_each(|&class| words[usize::from(class / 64)] |= 1 << (class % 64));
    words
}
