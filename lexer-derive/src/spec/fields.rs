//! A variant and its fields, and how each is filled when there is no callback.

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{Error, Fields, GenericArgument, PathArguments, Result, Type};

use super::generics::Generics;
use super::tokens::lifetimes;
use lexer_compiler::grammar::Input;

/// A variant of the token enum.
pub(crate) struct Variant {
    pub(crate) ident: Ident,
    pub(crate) shape: Shape,
    pub(crate) fields: Vec<Field>,
    /// Its discriminant, if that is a byte and literals alone tell it.
    pub(super) discriminant: Option<u8>,
    /// What `name()` gives.
    pub(crate) display_name: String,
    /// Its lint attributes, and those of its fields.
    pub(crate) lints: TokenStream,
}

/// How a variant is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    Unit,
    Tuple,
    Named,
}

/// A field of a variant.
pub(crate) struct Field {
    pub(crate) ident: Option<Ident>,
    /// With the fixed type parameters replaced.
    pub(crate) ty: TokenStream,
    pub(crate) span: Span,
    parsed: Type,
}

/// How a piece of the input becomes a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Conversion {
    /// It is the value.
    Identity,
    /// `str::as_bytes`
    AsBytes,
    /// `From`, for a type such as `Cow` that borrows the input.
    From,
    /// `FromStr`
    Parse,
}

pub(super) fn read(fields: &Fields, generics: &Generics) -> (Shape, Vec<Field>) {
    let shape = match fields {
        Fields::Unit => Shape::Unit,
        Fields::Unnamed(_) => Shape::Tuple,
        Fields::Named(_) => Shape::Named,
    };
    let mut read = Vec::new();
    for field in fields {
        let ty = generics.substitute(field.ty.to_token_stream());
        let parsed = syn::parse2(ty.clone()).unwrap_or_else(|_| field.ty.clone());
        read.push(Field { ident: field.ident.clone(), ty, span: field.ty.span(), parsed });
    }
    (shape, read)
}

impl Field {
    /// How the whole field is made from a piece of the input.
    pub(super) fn conversion(&self, input: Input, generics: &Generics) -> Result<Conversion> {
        conversion(&self.parsed, input, generics)
    }

    /// If the field is an `Option`, how its content is made from a piece of the input.
    pub(super) fn optional_conversion(
        &self,
        input: Input,
        generics: &Generics,
    ) -> Option<Result<Conversion>> {
        Some(conversion(self.optional_content()?, input, generics))
    }

    /// Whether the field, or the content of its `Option`, is written as one of these types.
    pub(super) fn holds(&self, names: &[&str]) -> bool {
        names.iter().any(|name| is_named(self.parsed_type(), name))
    }

    /// The type that text is parsed as: the field's, or the content of its `Option`.
    pub(crate) fn parsed_type(&self) -> &Type {
        self.optional_content().unwrap_or(&self.parsed)
    }

    fn optional_content(&self) -> Option<&Type> {
        let Type::Path(path) = ungrouped(&self.parsed) else { return None };
        let last = path.path.segments.last().filter(|last| last.ident == "Option")?;
        let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
        let GenericArgument::Type(content) = arguments.args.first()? else { return None };
        Some(content)
    }
}

fn conversion(ty: &Type, input: Input, generics: &Generics) -> Result<Conversion> {
    let tokens = ty.to_token_stream();
    let refuse = |help: &str| {
        Err(Error::new_spanned(ty, format!("this field cannot be filled from the lexeme\nhelp: {help}")))
    };
    let Type::Reference(reference) = ungrouped(ty) else {
        return match ungrouped(ty) {
            Type::Tuple(_) | Type::Array(_) => refuse("give the rule a callback that returns the field"),
            _ if generics.borrows_input(&tokens) && lifetimes(tokens).len() == 1 => Ok(Conversion::From),
            _ => Ok(Conversion::Parse),
        };
    };
    if reference.lifetime.as_ref() != Some(&generics.source) || reference.mutability.is_some() {
        let source = &generics.source;
        return refuse(&format!(
            "make it a shared reference with the input's lifetime `{source}`, or give the rule a callback"
        ));
    }
    match (ungrouped(&reference.elem), input) {
        (Type::Slice(slice), Input::Bytes) if is_named(&slice.elem, "u8") => Ok(Conversion::Identity),
        (Type::Slice(slice), Input::Text) if is_named(&slice.elem, "u8") => Ok(Conversion::AsBytes),
        (target, Input::Text) if is_named(target, "str") => Ok(Conversion::Identity),
        (target, Input::Bytes) if is_named(target, "str") => {
            refuse("with `utf8 = false` the lexeme is a `&[u8]`: use that type, or decode it in a callback")
        }
        _ => Ok(Conversion::From),
    }
}

fn is_named(ty: &Type, name: &str) -> bool {
    let Type::Path(path) = ungrouped(ty) else { return false };
    path.path.segments.last().is_some_and(|last| last.ident == name)
}

fn ungrouped(mut ty: &Type) -> &Type {
    loop {
        ty = match ty {
            Type::Group(group) => &group.elem,
            Type::Paren(group) => &group.elem,
            _ => return ty,
        };
    }
}
