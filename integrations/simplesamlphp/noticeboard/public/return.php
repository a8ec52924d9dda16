<?php

declare(strict_types=1);

use SimpleSAML\Error\BadRequest;
use SimpleSAML\Module\noticeboard\Auth\Process\RequireNotices;

if (!is_string($_GET['state'] ?? null) || !is_string($_GET['ticket'] ?? null)) {
    throw new BadRequest('The address lacks its state or ticket. Go back to the service and log in again.');
}

RequireNotices::resume($_GET['state'], $_GET['ticket']);
