#pragma once

#include <cstdint>

#include "network/connection.h"
#include "network/network.h"
#include "network/spectrum.h"
#include "routing/algorithm.h"
#include "routing/registry.h"

namespace eonlab {

/// Which of the windows that are free along a path, in one layer, to take.
enum class Fit {
  first,   ///< The lowest.
  last,    ///< The highest.
  best,    ///< The start of the narrowest gap that holds one; the lowest of equal gaps.
  random,  ///< Any, with equal chance.
};

/// The `fit` option, for algorithms that are free to choose their windows.
[[nodiscard]] OptionInfo fit_option();
[[nodiscard]] Fit fit_of(const Options& options);

/// The first slot of a window of `width` that is free on all of `fibres`, or -1.
/// A random fit depends only on `lottery` and on what there is to choose from.
/// \pre `fit` is not `first`, for which there is `Spectrum::first_fit`.
[[nodiscard]] int choose_window(const Spectrum& spectrum, FibreSpan fibres, int width, Fit fit,
                                std::uint64_t lottery);

/// Makes `path` of `fibres` in one layer, with the highest modulation that reaches and a window by
/// `fit`. \return False, with `path` as it was, where none reaches or no window is free.
bool light_in_layer(const Network& network, Spectra spectra, int layer, const Request& request,
                    FibreSpan fibres, Metres length_m, Fit fit, Lightpath& path);

/// The same in the first layer in which it can be done.
bool light_path(const Network& network, Spectra spectra, const Request& request, FibreSpan fibres,
                Metres length_m, Fit fit, Lightpath& path);

/// Gives `path` the length, modulation and width that its fibres and layer call for. Where no
/// modulation reaches, it gets the one that comes nearest.
void size_path(const Network& network, double gbps, Lightpath& path);

/// A layer in which a path has a window, and how wide that is there.
struct Berth {
  int layer = -1;  ///< -1 where there is none.
  int width = 0;
};

/// The first of the layers in which a path needs fewest slots.
[[nodiscard]] Berth narrowest_berth(const Network& network, Spectra spectra, double gbps,
                                    FibreSpan fibres, Metres length_m);

/// Lights two disjoint paths, each with its own window in the first layer that is best for
/// `objective`. The shorter is the working path, and `first` where they are equal. \pre Both fit.
void light_pair(const Network& network, Spectra spectra, const Request& request, FibreSpan first,
                FibreSpan second, Objective objective, Fit fit, Connection& connection);

/// Makes the shorter path the working one.
void work_on_shorter(Connection& connection);

}  // namespace eonlab
