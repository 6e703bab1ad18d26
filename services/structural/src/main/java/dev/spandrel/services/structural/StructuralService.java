package dev.spandrel.services.structural;

import dev.spandrel.engines.Engine;
import dev.spandrel.engines.structural.StructuralEngine;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Gives the shared stage shell its engine. */
@Singleton
class StructuralService {
    @Produces
    @Singleton
    Engine engine() {
        return new StructuralEngine();
    }
}
