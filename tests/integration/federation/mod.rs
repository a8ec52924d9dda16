//! Publishing, following and joining.
