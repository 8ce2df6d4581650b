// A program draws frame after frame while the display shows them.
// Time counts in the scan of one row.
#pragma once

namespace pixelstep::display {

struct Timing {
  int rows;
  int refreshes;
  int drawTime;  // of one frame
  bool doubled;
};

struct ScanState {
  int refresh;  // from 1
  int row;
  int front;  // the frame in the buffer that is shown
  int work;   // the time spent on the next
};

struct RowShown : ScanState {};
struct FrameReplaced : ScanState {};

// listing: begin
void animate(const Timing& t, auto show, auto observe) {
  int front = 1;  // the frame that the display reads
  int work = 0;   // the time spent drawing the next one
  for (int refresh = 1; refresh <= t.refreshes; ++refresh) {
    if (t.doubled && work >= t.drawTime) {
      work = 0;
      ++front;  // swap the buffers, between two refreshes
      observe(FrameReplaced{{refresh, 0, front, work}});
    }
    for (int row = 0; row < t.rows; ++row) {
      if (!t.doubled && work >= t.drawTime) {
        work = 0;
        ++front;  // overwrite the buffer, wherever the scan is
        observe(FrameReplaced{{refresh, row, front, work}});
      }
      ++work;
      show(refresh, row, front);
      observe(RowShown{{refresh, row, front, work}});
    }
  }
}
// listing: end

}  // namespace pixelstep::display
