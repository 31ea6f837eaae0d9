// Arithmetic modulo primes below 2^31, and the way back to integers.
#pragma once

#include <cstdint>
#include <vector>

#include "../support/big_integer.hpp"
#include "../support/random.hpp"

namespace pathcolor {

using Word = std::uint32_t;

constexpr Word prime_limit = Word{1} << 31;

constexpr Word multiply(Word a, Word b, Word prime) { return std::uint64_t{a} * b % prime; }
Word power(Word base, Word exponent, Word prime);

// The largest prime below `limit` that is 1 modulo k, so that it has k-th roots of unity.
Word prime_below(Word limit, Word k = 1);
// One of the primes between 2^30 and 2^31, each as likely as any other.
Word random_prime(Random& random);
constexpr double random_prime_choices = 50'697'537;
// An element of order exactly k. The prime must be 1 modulo k.
Word root_of_unity(Word k, Word prime);

// The integer of least magnitude with these residues (Chinese remainder theorem).
BigInteger from_residues(const std::vector<Word>& residues, const std::vector<Word>& primes);

}  // namespace pathcolor
