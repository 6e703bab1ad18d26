package dev.spandrel.engines;

/** What earlier stages found for each variant. The same content comes back as the same object while it is cached. */
public interface Handoffs {
    /** For the first stage. */
    Handoffs NONE = new Handoffs() {
        @Override
        public <H> H get(Class<H> type, Variant variant) {
            throw new IllegalStateException("no stage has handed on a " + type.getSimpleName());
        }
    };

    <H> H get(Class<H> type, Variant variant);
}
