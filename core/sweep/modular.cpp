#include "modular.hpp"

namespace pathcolor {
namespace {

// Miller–Rabin. The bases 2, 7 and 61 leave no exception among 32-bit numbers (Jaeschke, 1993).
bool is_prime(Word n) {
  for (const Word small : {2, 3, 5, 7, 61}) {
    if (n % small == 0) return n == small;
  }
  Word odd = n - 1;
  int twos = 0;
  for (; odd % 2 == 0; odd /= 2) ++twos;
  for (const Word base : {2, 7, 61}) {
    Word x = power(base, odd, n);
    if (x == 1) continue;
    for (int i = 1; i < twos && x != n - 1; ++i) x = multiply(x, x, n);
    if (x != n - 1) return false;
  }
  return true;
}

}  // namespace

Word power(Word base, Word exponent, Word prime) {
  Word result = 1;
  for (; exponent != 0; exponent /= 2, base = multiply(base, base, prime)) {
    if (exponent % 2 == 1) result = multiply(result, base, prime);
  }
  return result;
}

Word prime_below(Word limit, Word k) {
  Word candidate = (limit - 2) / k * k + 1;
  while (!is_prime(candidate)) candidate -= k;
  return candidate;
}

Word random_prime(Random& random) {
  for (;;) {
    const Word candidate = prime_limit / 2 + random.below(prime_limit / 2);
    if (is_prime(candidate)) return candidate;
  }
}

Word root_of_unity(Word k, Word prime) {
  for (Word base = 2;; ++base) {
    const Word root = power(base, (prime - 1) / k, prime);
    Word order = 1;
    for (Word x = root; x != 1; x = multiply(x, root, prime)) ++order;
    if (order == k) return root;
  }
}

// Garner's mixed-radix form, with digits centered on zero so that the sign comes out by itself.
BigInteger from_residues(const std::vector<Word>& residues, const std::vector<Word>& primes) {
  std::vector<std::int64_t> digits;
  for (std::size_t i = 0; i < primes.size(); ++i) {
    const std::int64_t p = primes[i];
    std::int64_t so_far = 0;
    Word radix = 1;
    for (std::size_t j = 0; j < i; ++j) {
      so_far = (so_far + digits[j] * radix) % p;
      radix = multiply(radix, primes[j], p);
    }
    const std::int64_t digit = multiply((residues[i] - so_far + p) % p, power(radix, p - 2, p), p);
    digits.push_back(digit > p / 2 ? digit - p : digit);
  }
  BigInteger value;
  for (std::size_t i = digits.size(); i-- > 0;) value = value * primes[i] + digits[i];
  return value;
}

}  // namespace pathcolor
