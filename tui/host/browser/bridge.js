// A library for Emscripten. It turns the arguments of bridge.h into the values that host.js takes.
/* global mergeInto, LibraryManager, Module, Asyncify, UTF8ToString, allocateUTF8 */
mergeInto(LibraryManager.library, {
  bridge_columns: function () { return Module.host.columns(); },
  bridge_rows: function () { return Module.host.rows(); },
  bridge_is_dark: function () { return Module.host.isDark(); },
  bridge_set_mouse: function (on) { Module.host.setMouse(Boolean(on)); },
  bridge_begin_row: function (y) { Module.host.beginRow(y); },
  bridge_add_run: function (text, columns, color, ground, isBold, isUnderlined) {
    Module.host.addRun({ text: UTF8ToString(text), columns, color, ground, isBold, isUnderlined });
  },
  bridge_await_input: function (milliseconds) {
    Asyncify.handleSleep(function (wake) { Module.host.awaitInput(milliseconds, wake); });
  },
  bridge_edit: function (path) {
    Asyncify.handleSleep(function (wake) { Module.host.edit(UTF8ToString(path), wake); });
  },
  bridge_input_key: function () { return Module.host.input().key; },
  bridge_input_x: function () { return Module.host.input().x; },
  bridge_input_y: function () { return Module.host.input().y; },
  bridge_requested_source: function () { return allocateUTF8(Module.host.request().source); },
  bridge_requested_protocol: function () { return allocateUTF8(Module.host.request().protocol); },
  bridge_requested_step: function (isAbove) { return Module.host.request()[isAbove ? "above" : "step"]; },
  bridge_add_button: function (key, words) { Module.host.addButton(key, UTF8ToString(words)); },
  bridge_tell: function (source, protocol, step, above, title, yaml, isUnsaved, spoken, takesText, asks) {
    Module.host.tell({
      place: { source: UTF8ToString(source), protocol: UTF8ToString(protocol), step, above },
      title: UTF8ToString(title), yaml: UTF8ToString(yaml), isUnsaved: Boolean(isUnsaved),
      spoken: UTF8ToString(spoken), takesText: Boolean(takesText), asks: Boolean(asks),
    });
  },
  bridge_offer_file: function (path) { Module.host.offerFile(UTF8ToString(path)); },
});
