// An Emscripten library: the functions through which script_binding.cpp reaches the host.
// biome-ignore-all lint/complexity/useArrowFunction: older Emscripten cannot read arrows here.
mergeInto(LibraryManager.library, {
  // The view of memory is replaced whenever memory grows.
  script_open: function () {
    return Module.scripts.open(function () {
      return HEAP32;
    });
  },
  script_route: function (script, source, target, gbps, listening) {
    return Module.scripts.route(script, source, target, gbps, listening);
  },
  script_close: function (script) {
    Module.scripts.close(script);
  },
});
