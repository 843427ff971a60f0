package aks.model;

/**
 * How a method describes itself.
 *
 * @param name what {@code --method} takes, such as "aks"
 * @param title what heads its trace, such as "AKS (2004)"
 * @param domain the numbers that it answers for
 * @param guarantee what its answers mean
 * @param cost how its time grows with n
 */
public record MethodInfo(String name, String title, String domain, String guarantee, String cost) {}
