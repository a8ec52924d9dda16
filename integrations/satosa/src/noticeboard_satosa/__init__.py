"""SATOSA micro-services that connect the proxy to Noticeboard."""

from .micro_services import RememberPassive, RequireNotices

__all__ = ["RememberPassive", "RequireNotices"]
