#pragma once

#include "formats/experiment/fields.h"

namespace eonlab {

/// For `[{"name": …, "experiment": …}]`. An experiment is an object, or the name of a file of an
/// experiment or its results. Text is the same as JSON.
extern const Codec kept_codec;

}  // namespace eonlab
