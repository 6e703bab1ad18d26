package dev.spandrel.contracts.events;

/**
 * An agency's change.
 *
 * @param key the name under which the public key is registered for the study
 * @param payload Base64 of a JSON object with study, id, change and optionally reason
 * @param signature Base64 of the Ed25519 signature of the payload's bytes
 */
public record SignedChange(String study, String key, String payload, String signature) {}
