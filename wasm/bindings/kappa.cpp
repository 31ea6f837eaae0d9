#include "core/methods/kappa.hpp"

#include "convert.hpp"
#include "core/methods/census.hpp"
#include "core/methods/kappa_forms.hpp"

namespace pathcolor::bindings {
namespace {

val kappa_task(const val& request, const val& host) {
  const BigInteger value = kappa(to_graph(request["graph"]), request["k"].as<int>(),
                                 to_ints(request["w"]), to_settings(request), to_monitor(host));
  return object({{"kappa", val(value.decimal())}});
}

val alon_tarsi_task(const val& request, const val& host) {
  const auto [difference, max_outdegree] =
      alon_tarsi(to_graph(request["graph"]), to_settings(request), to_monitor(host));
  return object({{"difference", val(difference.decimal())}, {"maxOutdegree", val(max_outdegree)}});
}

val census_task(const val& request, const val& host) {
  const Census counts = census(to_graph(request["graph"]), request["k"].as<int>(),
                               to_settings(request), to_monitor(host));
  return object({{"total", val(counts.total)},
                 {"attainable", val(counts.attainable)},
                 {"good", val(counts.good)},
                 {"sumOfSquares", val(counts.sum_of_squares.decimal())}});
}

val from_set(const ArcSet& set) {
  return object({{"arcs", plain_array(set.arcs)},
                 {"scores", plain_array(set.scores)},
                 {"counts", val(set.counts)}});
}

val from_monomial(const Monomial& monomial) {
  return object(
      {{"exponents", plain_array(monomial.exponents)}, {"coefficient", val(monomial.coefficient)}});
}

val from_complex(std::complex<double> z) {
  return object({{"re", val(z.real())}, {"im", val(z.imag())}});
}

val from_term(const ColoringTerm& term) {
  return object({{"colors", plain_array(term.colors)},
                 {"clash", term.clash ? val(*term.clash) : val::null()},
                 {"value", from_complex(term.value)}});
}

val kappa_forms_task(const val& request, const val& host) {
  const KappaForms forms = kappa_forms(to_graph(request["graph"]), request["k"].as<int>(),
                                       to_ints(request["w"]), to_monitor(host));
  return object({{"sets", array_of(forms.sets, from_set)},
                 {"evenMinusOdd", val(forms.even_minus_odd)},
                 {"monomials", array_of(forms.monomials, from_monomial)},
                 {"coefficient", val(forms.coefficient)},
                 {"colorings", array_of(forms.colorings, from_term)},
                 {"sum", from_complex(forms.sum)}});
}

}  // namespace

EMSCRIPTEN_BINDINGS(kappa) {
  emscripten::function("kappa", guarded<kappa_task>);
  emscripten::function("alonTarsi", guarded<alon_tarsi_task>);
  emscripten::function("census", guarded<census_task>);
  emscripten::function("kappaForms", guarded<kappa_forms_task>);
}

}  // namespace pathcolor::bindings
