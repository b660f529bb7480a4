//! Hints to the optimizer. None changes what a program does.

/// Marks the path that calls it as the rarer one, so that the other is laid out straight. It must be called in the
/// function that branches.
#[cold]
#[inline(always)]
pub fn cold_path() {}

/// Keeps the code before it from merging with that of other paths.
#[inline(always)]
pub fn barrier() {
    #[cfg(all(
        any(target_arch = "x86_64", target_arch = "aarch64"),
        not(feature = "forbid_unsafe"),
        not(miri)
    ))]
    // SAFETY: there are no instructions. Unlike a fence, this lets values stay in registers.
    return unsafe { core::arch::asm!("", options(nomem, nostack, preserves_flags)) };
    #[allow(unreachable_code, reason = "it serves the other targets")]
    core::sync::atomic::compiler_fence(core::sync::atomic::Ordering::Acquire);
}

/// Gives `value`, as a number that the optimizer knows nothing of. Unlike `black_box`, it leaves it
/// in a register.
#[inline(always)]
pub(crate) fn opaque(value: usize) -> usize {
    #[cfg(all(
        any(target_arch = "x86_64", target_arch = "aarch64"),
        target_pointer_width = "64",
        not(any(feature = "forbid_unsafe", miri))
    ))]
    // SAFETY: there are no instructions, only a comment.
    let value = unsafe {
        let mut value = value;
        core::arch::asm!("/* {} */", inout(reg) value, options(pure, nomem, nostack, preserves_flags));
        value
    };
    value
}

/// The entry of `table` at `hit` if the `keys` are equal, and else at `miss`. It takes no branch.
#[inline(always)]
pub(crate) fn select(table: &[u16], keys: [u64; 2], hit: usize, miss: usize) -> usize {
    // Neither load waits for the comparison. The compiler would make a branch of a choice between them.
    #[cfg(all(
        target_arch = "x86_64",
        target_pointer_width = "64",
        not(any(feature = "forbid_unsafe", miri))
    ))]
    // SAFETY: the instructions touch only their operands and the flags.
    return unsafe {
        let mut entry = usize::from(table[miss]);
        core::arch::asm!(
            "cmp {}, {}", "cmove {}, {}",
            in(reg) keys[0], in(reg) keys[1], inout(reg) entry, in(reg) usize::from(table[hit]),
            options(pure, nomem, nostack),
        );
        entry
    };
    #[allow(unreachable_code, reason = "it serves the other targets")]
    usize::from(table[if keys[0] == keys[1] { hit } else { miss }])
}

/// Gives `bytes`, and tells the optimizer that a position in them cannot overflow on a short step.
#[inline(always)]
pub(crate) fn bounded(bytes: &[u8]) -> &[u8] {
    #[cfg(not(any(feature = "forbid_unsafe", debug_assertions)))]
    // SAFETY: no slice is longer.
    unsafe {
        core::hint::assert_unchecked(bytes.len() <= isize::MAX as usize);
    }
    bytes
}

/// Reads `place` here, and not ahead of time.
#[inline(always)]
pub(crate) fn reload<T: Copy>(place: &T) -> T {
    #[cfg(any(feature = "forbid_unsafe", debug_assertions))]
    return *place;
    #[cfg(not(any(feature = "forbid_unsafe", debug_assertions)))]
    // SAFETY: a reference is valid for reads, and the value is `Copy`.
    unsafe {
        core::ptr::read_volatile(place)
    }
}

/// Has the cache fetch what lies some way after `at`.
#[inline(always)]
pub(crate) fn prefetch_ahead<T>(items: &[T], at: usize) {
    prefetch(items.as_ptr().wrapping_add(at).wrapping_byte_add(1024));
}

/// Has the cache fetch all of `items` at once.
#[cfg(feature = "list")]
#[inline]
pub(crate) fn prefetch_all<T>(items: &[T]) {
    const LINE: usize = 64;
    (0..size_of_val(items)).step_by(LINE).for_each(|at| prefetch(items.as_ptr().wrapping_byte_add(at)));
}

#[inline(always)]
fn prefetch<T>(_place: *const T) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
    // SAFETY: the target has SSE2, and a prefetch of any address has no effect on the program.
    unsafe {
        core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T0 }>(_place.cast());
    }
}
