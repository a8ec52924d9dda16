"""Starts Noticeboard and real proxies on loopback, and plays their users and services."""
