<?php

declare(strict_types=1);

namespace SimpleSAML\Module\noticeboard\Auth\Process;

use SimpleSAML\Auth\ProcessingChain;
use SimpleSAML\Auth\ProcessingFilter;
use SimpleSAML\Auth\State;
use SimpleSAML\Error\BadRequest;
use SimpleSAML\Logger;
use SimpleSAML\Module;
use SimpleSAML\Module\noticeboard\Agreements;
use SimpleSAML\Module\noticeboard\Client;
use SimpleSAML\Module\noticeboard\Failure;
use SimpleSAML\Module\noticeboard\Login;
use SimpleSAML\Module\noticeboard\Settings;
use SimpleSAML\Module\saml\Error as SamlError;
use SimpleSAML\Utils\HTTP;

/** Lets a login go on only with Noticeboard's answer, which replaces the agreements from upstream. */
final class RequireNotices extends ProcessingFilter
{
    private const STAGE = 'noticeboard:page';
    private const FLOW = 'noticeboard:flow';
    private const STATUS = 'urn:oasis:names:tc:SAML:2.0:status:';
    private const LONGEST_STATE_ID = 1024;

    /**
     * The parameter has no type, so that the signature fits both 1.19 and 2.x.
     *
     * @param array<string, mixed> $state
     */
    public function process(&$state): void
    {
        try {
            $settings = new Settings();
            $upstreamAgreements = Agreements::take($state['Attributes'], $settings->releaseAs);
            $login = Login::describe($state, $upstreamAgreements, $settings) + [
                'return_url' => Module::getModuleURL('noticeboard/return.php'),
                'state' => self::stateId($state),
            ];
            $answer = (new Client($settings))->check($login);
            if ($answer['status'] === 'interact') {
                $state[self::FLOW] = ['ticket' => $answer['ticket'], 'subject' => $login['subject']];
                State::saveState($state, self::STAGE);
                (new HTTP())->redirectTrustedURL($answer['url']);
            }
            self::conclude($state, $login['subject'], $answer, $settings);
        } catch (Failure $failure) {
            self::fail($state, $failure);
        }
    }

    /** Takes the login up again when the user comes back from Noticeboard. */
    public static function resume(string $stateId, string $ticket): void
    {
        $state = State::loadState($stateId, self::STAGE);
        if (!hash_equals($state[self::FLOW]['ticket'], $ticket)) {
            throw new BadRequest('The ticket belongs to another login. Go back to the service and log in again.');
        }
        State::deleteState($state);
        try {
            $settings = new Settings();
            $answer = (new Client($settings))->result($ticket);
            self::conclude($state, $state[self::FLOW]['subject'], $answer, $settings);
        } catch (Failure $failure) {
            self::fail($state, $failure);
        }
        ProcessingChain::resumeProcessing($state);
    }

    /**
     * The long form carries an address at which the login starts again if its state has expired meanwhile.
     *
     * @param array<string, mixed> $state
     */
    private static function stateId(array &$state): string
    {
        $long = State::getStateId($state);
        return strlen($long) <= self::LONGEST_STATE_ID ? $long : State::getStateId($state, true);
    }

    /**
     * Returns only if the login may go on.
     *
     * @param array<string, mixed> $state
     * @param array<string, mixed> $answer
     */
    private static function conclude(array &$state, string $subject, array $answer, Settings $settings): void
    {
        if ($answer['status'] === 'interaction_required') {
            $noPassive = new SamlError\NoPassive(self::STATUS . 'Responder', 'The user has notices to accept.');
            State::throwException($state, $noPassive);
        } elseif (($answer['subject'] ?? null) !== $subject) {
            throw new Failure("the answer is about another user; check 'url'");
        } elseif ($answer['status'] !== 'ok') {
            self::refuse($state, 'RequestDenied', 'The user did not accept the notices.');
        } elseif ($answer['agreements'] !== []) {
            foreach ($settings->releaseAs as $name) {
                $state['Attributes'][$name] = $answer['agreements'];
            }
        }
    }

    /** @param array<string, mixed> $state */
    private static function fail(array $state, Failure $failure): void
    {
        Logger::error('Noticeboard: login stopped: ' . $failure->getMessage());
        self::refuse($state, 'AuthnFailed', 'The notices could not be checked.');
    }

    /**
     * Never returns. A plain throw would reach the service only when the user already had a session.
     *
     * @param array<string, mixed> $state
     */
    private static function refuse(array $state, string $status, string $message): void
    {
        State::throwException($state, new SamlError(self::STATUS . 'Responder', self::STATUS . $status, $message));
    }
}
