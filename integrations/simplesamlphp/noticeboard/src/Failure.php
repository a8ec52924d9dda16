<?php

declare(strict_types=1);

namespace SimpleSAML\Module\noticeboard;

/** There is no answer to act on, so the login must not go on. The message is for the operator's log. */
final class Failure extends \RuntimeException
{
}
