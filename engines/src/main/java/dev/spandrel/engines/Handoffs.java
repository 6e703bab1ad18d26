package dev.spandrel.engines;

/** What earlier stages found for each variant. The same content comes back as the same object while it is cached. */
public interface Handoffs {
    <H> H get(Class<H> type, Variant variant);
}
