//! Hints to the optimizer. None changes what a program does, or becomes an instruction.

/// Marks the path that calls it as the rarer one, so that the other is laid out straight.
#[cold]
#[inline(always)]
pub(crate) fn cold_path() {}

/// Keeps the code before it from merging with that of other paths.
#[inline(always)]
pub(crate) fn barrier() {
    #[cfg(all(
        any(target_arch = "x86_64", target_arch = "aarch64"),
        not(any(feature = "forbid_unsafe", miri))
    ))]
    // SAFETY: there are no instructions. Unlike a fence, this lets values stay in registers.
    unsafe {
        core::arch::asm!("", options(nomem, nostack, preserves_flags));
    }
    #[cfg(not(all(
        any(target_arch = "x86_64", target_arch = "aarch64"),
        not(any(feature = "forbid_unsafe", miri))
    )))]
    core::sync::atomic::compiler_fence(core::sync::atomic::Ordering::Acquire);
}
