package org.patchbench.cavity.circuit;

/**
 * A feed's state while it drives the modes with one ampere, or with one volt across a slot.
 *
 * @param contact where the feed meets the patch or crosses the slot
 * @param losses in its lines, and what a slot radiates below the ground
 */
record FeedState(Terminal contact, Terminal port, PowerFlow losses) {}
