package dev.spandrel.contracts.events;

/**
 * A figure that crossed a line between one published result and the next.
 *
 * @param id the same whenever this crossing is sent
 * @param cause of the revision
 * @param kind life-safety, target, societal, isolation, measure, response, tail, event-damage or event-isolation
 * @param subject the asset, journey or measure; empty where the whole study is meant
 * @param from its state before
 * @param to its state now
 * @param worse whether that is for the worse
 * @param message the same in a sentence
 */
public record Alert(
        String id,
        String study,
        long revision,
        Cause cause,
        String kind,
        String subject,
        String from,
        String to,
        boolean worse,
        String message) {}
