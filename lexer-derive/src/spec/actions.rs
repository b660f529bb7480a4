//! The numbers by which the automaton knows what matches do.

use quote::ToTokens;

use super::act::{Act, Effect, ModeChange, Tail};
use super::fields::{Conversion, Variant};
use lexer_compiler::grammar::Action;
use lexer_compiler::sort_by_key;

/// A lexer's actions, in the order of their numbers. The plain skip comes before `made`.
#[derive(Default)]
pub(crate) struct Actions {
    /// The indices of variants with no fields. In an enum of such variants an action's number is its token's
    /// discriminant, so those with no rule are among them, and the last one also fills any gaps.
    pub(crate) units: Vec<usize>,
    /// The indices of variants that hold their lexeme.
    pub(crate) lexemes: Vec<usize>,
    /// Those that fill fields in another way, with no callback.
    pub(crate) made: Vec<Act>,
    /// Those that run a callback.
    pub(crate) called: Vec<Act>,
    /// Those that act on the lexer, and then lead to one of the others.
    pub(crate) preludes: Vec<Prelude>,
    /// The action of `#[lexer(eof)]`.
    pub(crate) eof: Option<Action>,
    /// The action of `#[lexer(unmatched)]`.
    pub(crate) unmatched: Option<Action>,
}

/// What a rule does before its token is made.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Prelude {
    pub(crate) then: Action,
    pub(crate) changes: Vec<ModeChange>,
    pub(crate) keeps: bool,
    /// With the rule whose groups it reads, and the radix.
    pub(crate) tail: Option<(Tail, Option<usize>, Option<u32>)>,
}

/// How an act's token is made. It is equal for two acts only if they make the same.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Making {
    Unit { place: usize, variant: usize },
    Lexeme(usize),
    Skip,
    Made { variant: Option<usize>, radix: Option<u32>, rule: Option<usize>, has_tail: bool },
    Called { variant: Option<usize>, callback: String },
}

impl Actions {
    /// Gives each of `acts` its number. Those that do the same share one.
    pub(super) fn number(acts: &[Act], variants: &[Variant]) -> (Self, Vec<Action>) {
        let is_numbered = variants.iter().all(|it| it.fields.is_empty() && it.discriminant.is_some());
        let place =
            |index: usize| variants[index].discriminant.filter(|_| is_numbered).map_or(index, usize::from);
        // The making of each act, and then those that are numbered even if no act has them.
        let (mut makings, mut last_unit) = (Vec::new(), None);
        for act in acts {
            let making = act.making(&place);
            if let Making::Unit { place, variant } = making {
                last_unit = last_unit.max(Some((place, variant)));
            }
            makings.push(making);
        }
        makings.push(Making::Skip);
        if let Some((last_place, last)) = last_unit {
            let mut units = vec![last; last_place];
            for index in 0..variants.len() {
                if let Some(unit) = units.get_mut(place(index)) {
                    *unit = index;
                }
            }
            for (place, &variant) in units.iter().enumerate() {
                if variants[variant].fields.is_empty() {
                    makings.push(Making::Unit { place, variant });
                }
            }
        }

        let mut actions = Self::default();
        let (thens, lasts) = ranks(&makings);
        for &last in &lasts {
            match makings[last] {
                Making::Unit { variant, .. } => actions.units.push(variant),
                Making::Lexeme(variant) => actions.lexemes.push(variant),
                Making::Skip => {}
                Making::Made { .. } => actions.made.push(acts[last].clone()),
                Making::Called { .. } => actions.called.push(acts[last].clone()),
            }
        }
        let (mut numbers, mut preludes, mut owners) = (Vec::new(), Vec::new(), Vec::new());
        for (index, act) in acts.iter().enumerate() {
            numbers.push(thens[index] as Action);
            if !act.is_bare() {
                preludes.push(act.prelude(numbers[index]));
                owners.push(index);
            }
        }
        let (places, lasts) = ranks(&preludes);
        for (index, &owner) in owners.iter().enumerate() {
            numbers[owner] = actions.first_prelude() + places[index] as Action;
        }
        for &last in &lasts {
            actions.preludes.push(preludes[last].clone());
        }
        (actions, numbers)
    }

    /// Leaves only what needs no rule's groups and no code of the user's.
    pub(crate) fn strip(&mut self) {
        *self = Self {
            units: std::mem::take(&mut self.units),
            lexemes: std::mem::take(&mut self.lexemes),
            ..Self::default()
        };
    }

    pub(crate) fn first_lexeme(&self) -> Action {
        self.units.len() as Action
    }

    pub(crate) fn skip(&self) -> Action {
        self.first_lexeme() + self.lexemes.len() as Action
    }

    pub(crate) fn first_called(&self) -> Action {
        self.skip() + 1 + self.made.len() as Action
    }

    pub(crate) fn first_prelude(&self) -> Action {
        self.first_called() + self.called.len() as Action
    }
}

/// The rank of each item among the distinct ones, and the index of the last item of each rank.
fn ranks<T: Ord>(items: &[T]) -> (Vec<usize>, Vec<usize>) {
    let mut order: Vec<usize> = (0..items.len()).collect();
    sort_by_key(&mut order, |&index| &items[index]);
    let (mut ranks, mut lasts) = (vec![0; items.len()], Vec::<usize>::new());
    for &index in &order {
        if lasts.last().is_some_and(|&last| items[last] == items[index]) {
            lasts.pop();
        }
        ranks[index] = lasts.len();
        lasts.push(index);
    }
    (ranks, lasts)
}

impl Act {
    fn making(&self, place: &dyn Fn(usize) -> usize) -> Making {
        let Self { variant, radix, rule, .. } = *self;
        match (&self.effect, variant) {
            (Effect::Callback(callback), _) => {
                Making::Called { variant, callback: callback.to_token_stream().to_string() }
            }
            (_, None) => Making::Skip,
            (Effect::Plain, Some(variant)) => Making::Unit { place: place(variant), variant },
            (Effect::Lexeme(Conversion::Identity), Some(variant)) => Making::Lexeme(variant),
            _ => Making::Made { variant, radix, rule, has_tail: self.tail.is_some() },
        }
    }

    fn prelude(&self, then: Action) -> Prelude {
        let tail = self.tail.clone().map(|tail| (tail, self.rule, self.radix));
        Prelude { then, changes: self.changes.clone(), keeps: self.keeps, tail }
    }
}
