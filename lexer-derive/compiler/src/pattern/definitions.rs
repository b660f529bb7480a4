//! Named patterns: resolving their names, and checking each after those that it uses.

use super::limits::MAX_PATTERN_SIZE;
use super::parse::{Reference, Regex, Spelling, Tree};
use super::{Definition, Problem, Written};
use crate::dialect::Dialect;
use crate::grammar::Operator;
use crate::numbering::Numbering;
use crate::sort::sort_by_key;
use crate::suggest::nearest;

/// A lexer's definitions.
pub(super) struct Definitions {
    names: Numbering<String>,
    /// The definition that each name stands for.
    indices: Vec<usize>,
    /// `None` for one that has a problem, or uses one that has.
    bodies: Vec<Option<Body>>,
    dialect: Dialect,
}

/// What a sound definition stands for.
pub(super) struct Body {
    pub(super) operators: Vec<Operator>,
    pub(super) tree: Tree,
}

impl Definitions {
    /// `lower` tries the definition of an index, once those that it uses are known.
    pub(super) fn check(
        list: &[Definition],
        dialect: Dialect,
        lower: &mut dyn FnMut(usize, &Self) -> Result<(), Problem>,
    ) -> (Self, Vec<(usize, Problem)>) {
        let mut definitions =
            Self { names: Numbering::default(), indices: Vec::new(), bodies: Vec::new(), dialect };
        for (index, definition) in list.iter().enumerate() {
            let number = definitions.names.number(definition.name.clone());
            definitions.indices.resize(definitions.names.len(), 0);
            definitions.indices[number] = index;
            definitions.bodies.push(None);
        }

        let mut uses = Vec::new();
        for definition in list {
            uses.push(definitions.used_by(definition));
        }
        let (order, cycles) = dependency_order(&uses);
        let mut problems = Vec::new();
        for cycle in cycles {
            let mut names = Vec::new();
            for &index in &cycle {
                names.push(list[index].name.clone());
            }
            problems.push((cycle[0], Problem::Cycle(names)));
        }
        for index in order {
            if let Err(problem) =
                definitions.admit(index, &list[index]).and_then(|()| lower(index, &definitions))
            {
                definitions.bodies[index] = None;
                problems.push((index, problem));
            }
        }
        sort_by_key(&mut problems, |&(index, _)| index);
        (definitions, problems)
    }

    /// Parses a regex, all of whose references must lead to sound definitions.
    pub(super) fn parse(&self, written: &Written) -> Result<Tree, Problem> {
        let mut regex = Regex::scan(written, self.dialect);
        if self.dialect.splices_text() {
            self.check_references(&regex)?;
            regex = self.splice_text(regex)?;
        }
        let tree = regex.parse(&self.names)?;
        self.check_references(&tree.regex)?;
        Ok(tree)
    }

    /// The index of the definition that a reference names.
    pub(super) fn index(&self, reference: &Reference) -> Result<usize, Problem> {
        self.names.find(&reference.name).map(|number| self.indices[number]).ok_or(Problem::Inherited)
    }

    pub(super) fn body(&self, index: usize) -> Result<&Body, Problem> {
        self.bodies[index].as_ref().ok_or(Problem::Inherited)
    }

    fn admit(&mut self, index: usize, definition: &Definition) -> Result<(), Problem> {
        let tree = self.parse(definition.regex.as_ref().ok_or(Problem::Inherited)?)?;
        self.bodies[index] = Some(Body { operators: definition.operators.clone(), tree });
        Ok(())
    }

    fn used_by(&self, definition: &Definition) -> Vec<usize> {
        let Some(written) = &definition.regex else { return Vec::new() };
        let mut regex = Regex::scan(written, self.dialect);
        if !self.dialect.splices_text() && !regex.references.is_empty() {
            // Only the tree tells a reference from a comment.
            let Ok(tree) = regex.parse(&self.names) else {
                return Vec::new();
            };
            regex = tree.regex;
        }
        let mut used = Vec::new();
        for reference in &regex.references {
            if let Ok(index) = self.index(reference) {
                used.push(index);
            }
        }
        used
    }

    fn check_references(&self, regex: &Regex) -> Result<(), Problem> {
        if let Some(unknown) = regex.references.iter().find(|reference| self.index(reference).is_err()) {
            return Err(self.undefined(regex, unknown));
        }
        regex.references.iter().try_for_each(|reference| self.body(self.index(reference)?).map(drop))
    }

    fn undefined(&self, regex: &Regex, reference: &Reference) -> Problem {
        let Reference { range, name, spelling, .. } = reference;
        let attribute = self.dialect.attribute();
        let help = match (nearest(name, &self.names), spelling) {
            (Some(meant), _) => format!("did you mean `{meant}`?"),
            (None, Spelling::Braces) => {
                format!("add `#[{attribute}(define({name} = \"..\"))]`, or write `\\{{` to match a brace")
            }
            (None, Spelling::Ampersand) => format!("add `#[{attribute}(subpattern {name} = \"..\")]`"),
        };
        Problem::at(&regex.text, range.clone(), format!("there is no definition named `{name}`"), &help)
    }

    /// Replaces each reference by its definition's text, in a group that keeps its Unicode flag.
    fn splice_text(&self, regex: Regex) -> Result<Regex, Problem> {
        let mut text = String::new();
        let mut copied = 0;
        for reference in &regex.references {
            let inner = &self.body(self.index(reference)?)?.tree.regex;
            let opening = if inner.unicode { "(?u:" } else { "(?-u:" };
            text += &format!("{}{opening}{})", &regex.text[copied..reference.range.start], inner.text);
            copied = reference.range.end;
            if text.len() > MAX_PATTERN_SIZE {
                return Err(Problem::TooLarge);
            }
        }
        text.push_str(&regex.text[copied..]);
        Ok(Regex { text, unicode: regex.unicode, references: Vec::new() })
    }
}

/// A depth-first postorder of the graph `uses`, and cycles of it that share no node.
fn dependency_order(uses: &[Vec<usize>]) -> (Vec<usize>, Vec<Vec<usize>>) {
    let (mut order, mut cycles) = (Vec::new(), Vec::new());
    let mut followed = vec![0; uses.len()];
    let mut seen = vec![false; uses.len()];
    let mut in_cycle = vec![false; uses.len()];
    let mut place_on_path = vec![None; uses.len()];
    for root in 0..uses.len() {
        let mut path = if seen[root] { Vec::new() } else { vec![root] };
        while let Some(&node) = path.last() {
            seen[node] = true;
            place_on_path[node] = Some(path.len() - 1);
            let Some(&used) = uses[node].get(followed[node]) else {
                place_on_path[node] = None;
                path.pop();
                order.push(node);
                continue;
            };
            followed[node] += 1;
            match place_on_path[used] {
                Some(place) if !path[place..].iter().any(|&member| in_cycle[member]) => {
                    path[place..].iter().for_each(|&member| in_cycle[member] = true);
                    cycles.push(path[place..].to_vec());
                }
                None if !seen[used] => path.push(used),
                _ => {}
            }
        }
    }
    (order, cycles)
}
