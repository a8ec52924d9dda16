"""What the service keeps when it is killed, and whether it grows when it is not."""
