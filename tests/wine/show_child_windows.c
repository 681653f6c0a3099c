/* Preloaded into Wine. Debian's Wine 8 copies what OpenGL draws in a child window to no window at all. This sends it
   to the latest window that was painted and is large enough to be the main one. */
#define _GNU_SOURCE
#include <X11/Xlib.h>
#include <dlfcn.h>

static Drawable main_window;

static void *real(const char *library, const char *name)
{
    return dlsym(dlopen(library, RTLD_LAZY), name);
}

Bool XShmPutImage(Display *display, Drawable window, GC gc, XImage *image, int from_x, int from_y, int x, int y,
                  unsigned width, unsigned height, Bool send_event)
{
    if (image->width >= 1280)
        main_window = window;
    __typeof__(XShmPutImage) *put = real("libXext.so.6", "XShmPutImage");
    return put(display, window, gc, image, from_x, from_y, x, y, width, height, send_event);
}

int XCopyArea(Display *display, Drawable from, Drawable to, GC gc, int from_x, int from_y, unsigned width,
              unsigned height, int x, int y)
{
    __typeof__(XCopyArea) *copy = real("libX11.so.6", "XCopyArea");
    const int result = copy(display, from, to != None ? to : main_window, gc, from_x, from_y, width, height, x, y);
    XFlush(display);
    return result;
}

GC XCreateGC(Display *display, Drawable window, unsigned long mask, XGCValues *values)
{
    __typeof__(XCreateGC) *create = real("libX11.so.6", "XCreateGC");
    return create(display, window != None ? window : DefaultRootWindow(display), mask, values);
}
