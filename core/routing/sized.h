#pragma once

#include <memory>

#include "base/bits.h"
#include "routing/algorithm.h"

namespace eonlab {

/// Makes a `Sized<Set>` from `network` and `arguments`, with the `Bits` that fit its spectrum.
template <template <class Set> class Sized, class... Arguments>
[[nodiscard]] std::unique_ptr<Algorithm> make_sized(const Network& network,
                                                    const Arguments&... arguments) {
  return with_bits(network.words(), [&]<class Set>() -> std::unique_ptr<Algorithm> {
    return std::make_unique<Sized<Set>>(network, arguments...);
  });
}

}  // namespace eonlab
